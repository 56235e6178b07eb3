import { easyFactors } from '../../../domains/numbers/easy-factors.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import {
  collected,
  constantOf,
  contentOf,
  monomialKey,
  radicalsIn,
  type RadicalSum,
  type RadicalTerm,
  scaledSum,
  termOf,
  termProduct,
} from './radical-sums.ts';

/** The principal root of a sum in earlier ones. */
export interface PrincipalRoot {
  readonly degree: number;
  readonly radicand: RadicalSum;
  /** Whether it is real, and every number on the way to it too, so that no rounding can make it otherwise. */
  readonly real: boolean;
}

/** A radicand whose argument is this near to ±π is not trusted to stay on its side of the negative axis. */
const NEAR_THE_CUT = 0.01;

const MINUS_ONE = Rational.fromInteger(-1n);

/** A rational s that leaves c/s^p an integer, and as small a one as is easy to find. */
export function rootPart({ numerator, denominator }: Rational, p: number): Rational {
  const part = (n: bigint, round: (x: number) => number): bigint =>
    easyFactors(n, p).reduce((all, { factor, multiplicity }) => all * factor ** BigInt(round(multiplicity / p)), 1n);
  return Rational.fraction(part(numerator, Math.floor), part(denominator, Math.ceil));
}

/** The radicals of an answer, each once, in the order in which they were first needed. */
export class PrincipalRoots {
  readonly list: PrincipalRoot[] = [];
  readonly #numbers = new Map<string, number>();

  /** The terms as a sum, in which the root of a rational has exponents below its degree and not below 0. */
  sum(terms: readonly RadicalTerm[]): RadicalSum {
    const reduced = (term: RadicalTerm, i: number): RadicalTerm => {
      const { degree, radicand } = this.list[i];
      const [value, times] = [constantOf(radicand), Math.floor(term.exponents[i] / degree)];
      return value && times !== 0 ? termProduct(term, termOf(Rational.pow(value, times), i, -times * degree)) : term;
    };
    return collected(terms.map((term) => radicalsIn(term).reduce(reduced, term)));
  }

  /** The number of the principal root of this very radicand, whose argument is given. */
  adjoin(radicand: RadicalSum, degree: number, argument: number): number {
    const terms = radicand.map(
      (t) => `${t.coefficient.numerator.toString(32)}/${t.coefficient.denominator}*${monomialKey(t)}`,
    );
    const key = `${degree}:${terms.join('+')}`;
    if (!this.#numbers.has(key)) {
      this.#numbers.set(key, this.list.length);
      this.list.push({ degree, radicand, real: this.isReal(radicand) && Math.cos(argument) > 0 });
    }
    return this.#numbers.get(key)!;
  }

  /** Whether only real radicals occur in a sum. */
  isReal(sum: RadicalSum): boolean {
    return sum.every((term) => radicalsIn(term).every((i) => this.list[i].real));
  }

  /**
   * Some p-th root of a non-zero sum of this argument, as a term, with its own argument. Powers are taken out, and the
   * radicand is kept off the negative axis, where a rounding error would change the root, unless it is a real square's.
   */
  someRoot(sum: RadicalSum, p: number, argument: number): { term: RadicalTerm; argument: number } {
    const angle = Math.atan2(Math.sin(argument), Math.cos(argument));
    const isNegative = Math.abs(angle) > Math.PI - NEAR_THE_CUT;
    if (isNegative && !(p === 2 && this.isReal(sum))) {
      const root = this.someRoot(scaledSum(sum, MINUS_ONE), p, angle + Math.PI);
      const unit =
        p === 2 ? this.someRoot([termOf(MINUS_ONE)], 2, Math.PI) : { term: termOf(MINUS_ONE), argument: Math.PI };
      return { term: termProduct(root.term, unit.term), argument: root.argument + unit.argument };
    }
    const factor = rootPart(contentOf(sum), p);
    const radical = this.adjoin(scaledSum(sum, Rational.pow(factor, -p)), p, angle);
    return { term: termOf(factor, radical), argument: (isNegative ? Math.PI : angle) / p };
  }
}
