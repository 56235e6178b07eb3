// Dense polynomials modulo m < 2^26, with coefficients in [0, m). The algorithms are classical, so quadratic.
import type { Dense, Division } from '../../categories/rings/capabilities.ts';
import { begin, put, read, take, write } from './residue-kernel.ts';

type Residues = Dense<number>;

/** Moduli must lie below it. */
export const RESIDUE_BOUND = 2 ** 26;

/** The product of two non-zero polynomials. */
export function residueProduct(a: Residues, b: Residues, m: number): Residues {
  return take(begin(m).multiply(put(a), put(b)));
}

/** Division by a polynomial whose leading coefficient is a unit. */
export function residueDivision(a: Residues, b: Residues, m: number): Division<Residues> {
  const wasm = begin(m);
  const remainder = put(a);
  return { quotient: take(wasm.divide(remainder, put(b))), remainder: take(remainder) };
}

/** The monic gcd modulo a prime. */
export function residueGcd(a: Residues, b: Residues, p: number): Residues {
  return take(begin(p).gcd(put(a), put(b)));
}

/** The inverse of `a` modulo `f` and a prime, or zero if there is none. */
export function residueInverse(a: Residues, f: Residues, p: number): Residues {
  return take(begin(p).inverseModulo(put(a), put(f)));
}

/** a^exponent modulo `f`, for a reduced `a` and an exponent from 1 to 2^31. */
export function residuePower(a: Residues, exponent: number, f: Residues, m: number): Residues {
  return take(begin(m).powerModulo(put(a), exponent, put(f)));
}

/** The degrees of the irreducible factors of `f` modulo a prime, ascending; none if one is repeated. */
export function residueFactorDegrees(f: Residues, p: number): number[] {
  return take(begin(p).factorDegrees(put(f)));
}

/** Coprime monic factors, with the inverse of `right` modulo `left`. */
export interface ResidueSplit {
  readonly left: Residues;
  readonly right: Residues;
  readonly inverse: Residues;
}

/** Lifts a split of the monic `f` from modulo p to modulo p^exponent, where `f` is given. */
export function liftResidueSplit(f: Residues, split: ResidueSplit, p: number, exponent: number): ResidueSplit {
  const wasm = begin(p ** exponent);
  const left = put(split.left);
  const inverse = put(split.inverse, split.left.length);
  const right = wasm.liftToWord(put(f), left, inverse, Math.ceil(Math.log2(exponent)));
  return { left: take(left), right: take(right), inverse: take(inverse) };
}

/** A polynomial as Σ row_j·q^j, with `length` digits around zero in each row. */
export interface Digits {
  readonly length: number;
  readonly rows: Float64Array;
}

/** Extends two monic factors of `f` to as many digits as `f` has, for 2^12 < q ≤ 2^24. */
export function liftResidueDigits(f: Digits, left: Digits, right: Digits, inverse: Residues, q: number): Digits[] {
  const wasm = begin(q);
  const wanted = f.rows.length / f.length;
  const [whole, a, b] = [f, left, right].map(({ rows, length }) => write(rows, wanted * length));
  wasm.liftDigits(whole, a, b, put(inverse), left.rows.length / left.length, wanted);
  return [
    { length: left.length, rows: read(a) },
    { length: right.length, rows: read(b) },
  ];
}
