import type { Dense } from '../../categories/rings/capabilities.ts';
import type { Decimals } from '../../domains/complex/notation.ts';
import type { Permutation } from '../../domains/groups/permutation.ts';
import { integerRoot } from '../../domains/numbers/integer-arithmetic.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import type { Control } from '../../foundation/control.ts';
import { CertifiedRoots } from '../complex-roots/certified-roots.ts';
import { discriminant } from '../resultant/resultant.ts';
import { FrobeniusTypes } from './frobenius.ts';
import type { NamedGroup } from './galois-group.ts';
import { approximate } from './numerical/approximations.ts';
import { integralModel, type IntegralModel } from './numerical/integral-model.ts';
import { mobiusModel, type MobiusModel, mobiusValues } from './numerical/mobius-model.ts';
import { NumberedRoots } from './numerical/numbered-roots.ts';
import type { GaloisStep } from './steps.ts';
import { abridged, polynomialText } from './wording.ts';

/** The group of an irreducible factor. */
export interface FactorGroup {
  readonly named: NamedGroup;
  /** The order of the factor's roots in which that group acts on them. */
  readonly order: Permutation;
  /** Whether its steps say at which images of the roots the invariants are evaluated. */
  readonly statesModel: boolean;
  /** The proof, with the roots numbered from `offset`. */
  steps(offset: number): GaloisStep[];
}

/** An irreducible factor with its own group. */
export interface Solved extends FactorGroup {
  readonly factor: IrreducibleFactor;
}

/** An irreducible integer polynomial, with its cycle types and its roots. Each is computed when first needed. */
export class IrreducibleFactor {
  readonly polynomial: Dense<bigint>;
  readonly degree: number;
  readonly frobenius: FrobeniusTypes;
  readonly #control: Control | undefined;
  #model: IntegralModel | undefined;
  #smallest: { readonly roots: NumberedRoots; readonly mobius?: MobiusModel } | undefined;
  #complex: CertifiedRoots | undefined;

  constructor(polynomial: Dense<bigint>, control?: Control) {
    this.polynomial = polynomial;
    this.degree = polynomial.length - 1;
    this.frobenius = new FrobeniusTypes(polynomial, control);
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

  /** The roots of the polynomial itself, in the same order. */
  get approximations(): Decimals[] {
    return this.polynomial[0] === 0n ? [['0', '0']] : approximate(this.#complexRoots, this.model);
  }

  /** The square root of the discriminant, if it is a square: exactly when the Galois group is even. */
  discriminantRoot(): bigint | undefined {
    const D = discriminant(Integer, this.polynomial);
    const root = D > 0n ? integerRoot(D) : 0n;
    return root * root === D ? root : undefined;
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
