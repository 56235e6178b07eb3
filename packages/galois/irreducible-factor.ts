import type { Dense } from '../../categories/rings/capabilities.ts';
import type { Decimals } from '../../domains/complex/notation.ts';
import { CertifiedRoots } from '../complex-roots/certified-roots.ts';
import type { DescentControl } from './context.ts';
import { FrobeniusTypes } from './frobenius.ts';
import type { FactorGroup } from './galois-group.ts';
import { rationalGround } from './grounds/rationals.ts';
import { approximate } from './numerical/approximations.ts';
import { integralModel, type IntegralModel } from './numerical/integral-model.ts';
import { mobiusModel, type MobiusModel, mobiusValues } from './numerical/mobius-model.ts';
import { NumberedRoots } from './numerical/numbered-roots.ts';
import type { ApproximateRoots, Factor, ProjectiveRoots } from './roots/approximate-roots.ts';
import type { EquationOf } from './roots/complex-conjugates.ts';
import { complexPoints } from './roots/complex-points.ts';
import { ComplexRoots } from './roots/complex-roots.ts';
import { abridged, polynomialText } from './wording.ts';

/** An irreducible factor with its own group. */
export interface Solved<F = IrreducibleFactor> extends FactorGroup {
  readonly factor: F;
}

/** An irreducible integer polynomial, with its cycle types and its roots. Each is computed when first needed. */
export class IrreducibleFactor implements Factor<bigint> {
  readonly polynomial: Dense<bigint>;
  readonly degree: number;
  readonly frobenius: FrobeniusTypes<bigint>;
  readonly #control: DescentControl | undefined;
  #model: IntegralModel | undefined;
  #smallest: { readonly roots: NumberedRoots; readonly mobius?: MobiusModel } | undefined;
  #complex: CertifiedRoots | undefined;

  constructor(polynomial: Dense<bigint>, control?: DescentControl) {
    this.polynomial = polynomial;
    this.degree = polynomial.length - 1;
    this.frobenius = new FrobeniusTypes(rationalGround(control), polynomial, control);
    this.#control = control;
  }

  /** The monic integer polynomial whose roots are computed. */
  get model(): IntegralModel {
    return (this.#model ??= integralModel(this.polynomial));
  }

  /** The roots of the model. */
  get modelRoots(): NumberedRoots {
    return NumberedRoots.of(this.#complexRoots);
  }

  /** What invariants are evaluated at: the roots of the model, or smaller images of them, in the same order. */
  get roots(): NumberedRoots {
    if (!this.#smallest) {
      const mobius = mobiusModel(this.polynomial, this.model);
      const values = mobius ? mobiusValues(mobius, this.model, this.#complexRoots) : this.#complexRoots;
      this.#smallest = { roots: NumberedRoots.of(values), mobius };
    }
    return this.#smallest.roots;
  }

  /** Those roots, as the descent sees them. */
  get approximateRoots(): ApproximateRoots<bigint> {
    return asApproximate(this.roots, this.#control);
  }

  projectiveRoots(size: number, height: number): ProjectiveRoots<bigint> {
    return complexPoints(this.#complexRoots, this.model, size, height);
  }

  /** The roots of the polynomial itself, in the same order. */
  get approximations(): Decimals[] {
    return this.polynomial[0] === 0n ? [['0', '0']] : approximate(this.#complexRoots, this.model);
  }

  /** A sentence that gives `roots` in terms of the roots x, unless they are the same. */
  describeModel(): string {
    const mobius = this.#smallest?.mobius;
    const y = mobius
      ? `(${polynomialText(mobius.numerator)})/(${polynomialText(mobius.denominator)})`
      : polynomialText([-this.model.shift, this.model.scale]);
    return y === 'x' ? '' : ` Invariants are evaluated at the algebraic integers y = ${abridged(y)}.`;
  }

  get #complexRoots(): CertifiedRoots {
    return (this.#complex ??= new CertifiedRoots(this.model.polynomial, this.#control));
  }
}

/** Some complex roots as the descent sees them. */
export function asApproximate(roots: NumberedRoots, control?: DescentControl): ApproximateRoots<bigint> {
  const equationOf: EquationOf = (polynomial) => {
    const equation = new IrreducibleFactor(polynomial, control);
    return { equation, roots: equation.modelRoots.mapped([[equation.model.shift, 1n]]) };
  };
  return new ComplexRoots(roots, equationOf, control);
}
