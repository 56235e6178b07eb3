import type { Recording, RowReducer } from '../../../domains/modular/row-reducer.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import { residuesOf } from '../../../domains/numbers/word-arithmetic.ts';
import type { Control } from '../../../foundation/control.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import { f4, type F4Setting, interreduce } from '../../groebner/f4.ts';
import { type Monomial, MonomialTable, type TablePolynomial } from '../../groebner/monomial-table.ts';
import { powerRelations, type PowerRelations, type Powers, readPowers } from '../../groebner/power-relation.ts';
import { idealDimension, standardMonomials } from '../../groebner/staircase.ts';
import { kernelElimination, residueQuotients } from '../../linear/elimination.ts';
import type { PolynomialSystem } from '../system.ts';
import type { IntegerForm } from './linear-forms.ts';

interface BasisTrace {
  readonly recording: Recording;
  readonly basis: readonly TablePolynomial<number>[];
  readonly standard: readonly Monomial[];
}

interface FormTrace {
  readonly recording: Recording;
  readonly trace: BasisTrace;
  readonly form: IntegerForm;
  readonly coefficients: readonly number[];
  readonly relations: PowerRelations<number>;
}

const ONES = [1, 1];

/**
 * The quotient by a system over Q, modulo one prime after another. F4 and the change of order are recorded at the first
 * prime, and replayed at the others (Traverso). Where a row comes out in another shape, they are recorded anew.
 */
export class ModularQuotient {
  readonly #system: PolynomialSystem;
  readonly #isBasis: boolean;
  readonly #reducer: RowReducer;
  readonly #setting: F4Setting<number>;
  readonly #integers: readonly (readonly bigint[])[];
  readonly #inputs: readonly TablePolynomial<number>[];
  #trace: BasisTrace | undefined;
  #formTrace: FormTrace | undefined;
  /** The prime for which the reducer holds the basis. */
  #prime = 0;

  /** `isBasis` says that the equations are a reduced Gröbner basis already. */
  constructor(reducer: RowReducer, system: PolynomialSystem, isBasis: boolean, control?: Control) {
    const { ring, equations } = system;
    const table = new MonomialTable(ring.variables.names.length, ring.exponents.compare);
    [this.#system, this.#isBasis, this.#reducer] = [system, isBasis, reducer];
    this.#setting = { table, elimination: kernelElimination(reducer), control };
    this.#integers = equations.map((p) => Rational.commonDenominator(p.map((term) => term.coefficient)).numerators);
    this.#inputs = equations.map((p) => ({
      monomials: p.map(({ exponents }) => table.intern(exponents)),
      coefficients: p.map(() => 0),
    }));
    reducer.record(() => undefined);
  }

  /** The dimension of the quotient at the first prime where it is finite and not 0. Primes that disagree have none. */
  sizeAt(p: number): number | undefined {
    return this.#moveTo(p) ? this.#trace!.standard.length : undefined;
  }

  /** The powers of a form modulo p, unless the prime is unlucky. */
  powers(form: IntegerForm, p: number): Powers<number> | undefined {
    if (!this.#moveTo(p)) return undefined;
    const [reducer, trace] = [this.#reducer, this.#trace!];
    const { table } = this.#setting;
    const terms = form
      .flatMap((c, v) => (c === 0 ? [] : [{ c: BigInt(-c), x: table.intern(table.one.exponents.with(v, 1)) }]))
      .sort((a, b) => table.compare(b.x, a.x));
    const coefficients = residuesOf([1n, ...terms.map(({ c }) => c)], p);
    let known = this.#formTrace?.form === form && this.#formTrace.trace === trace ? this.#formTrace : undefined;
    if (known) reducer.assign(known.coefficients, coefficients);
    if (!known || !reducer.replay(known.recording)) {
      const t = { monomials: terms.map(({ x }) => x), coefficients };
      const [relations, recording] = reducer.record(() =>
        powerRelations(this.#setting, trace.basis, trace.standard, t, ONES),
      );
      known = this.#formTrace = { recording, trace, form, coefficients, relations };
    }
    return this.#read(known.relations, p);
  }

  #read(relations: PowerRelations<number>, p: number): Powers<number> | undefined {
    const reducer = this.#reducer;
    const rows = [relations.minimal, ...(relations.variables ?? [])];
    if (rows.some(({ coefficients }) => reducer.residuesOf(coefficients).at(-1) === 0)) return undefined;
    return readPowers(ZmodP(p), relations, (entries) => {
      const residues = reducer.residuesOf(entries);
      return residueQuotients(residues, residues.at(-1)!, p);
    });
  }

  #moveTo(p: number): boolean {
    if (p === this.#prime) return true;
    const reducer = this.#reducer;
    const images = this.#integers.map((integers) => residuesOf(integers, p));
    if (images.some(([lead]) => lead === 0)) return false;
    [reducer.prime, this.#prime] = [p, 0];
    images.forEach((residues, i) =>
      reducer.assign(this.#inputs[i].coefficients, residueQuotients(residues, residues[0], p)),
    );
    if (!this.#trace || !reducer.replay(this.#trace.recording)) {
      const trace = this.#newTrace();
      if (!trace || (this.#trace && trace.standard.length !== this.#trace.standard.length)) return false;
      this.#trace = trace;
    }
    this.#prime = p;
    return true;
  }

  #newTrace(): BasisTrace | undefined {
    const [setting, { ring }] = [this.#setting, this.#system];
    const [basis, recording] = this.#reducer.record(() =>
      this.#isBasis ? this.#inputs : interreduce(setting, f4(setting, this.#inputs)),
    );
    const leads = basis.map(({ monomials }) => ring.monomial(Rational.one, monomials[0].exponents));
    if (idealDimension(ring, leads) !== 0) return undefined;
    const standard = standardMonomials(ring, leads, setting.control).map((exponents) =>
      setting.table.intern(exponents),
    );
    checkLimit('zeros', standard.length, 'the number of zeros, with multiplicities,', setting.control?.limits);
    return { recording, basis, standard: standard.reverse() };
  }
}
