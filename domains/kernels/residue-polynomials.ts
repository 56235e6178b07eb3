// Dense polynomials modulo m < 2^26, with coefficients in [0, m). The algorithms are classical, so quadratic.
import type { Dense, Division } from '../../categories/rings/capabilities.ts';
import { binary } from './generated/residues.ts';
import { lazyKernel } from './load.ts';

interface ResidueKernel {
  readonly memory: WebAssembly.Memory;
  begin(modulus: number): void;
  allocate(length: number): number;
  center(a: number): number;
  pack(a: number): number;
  multiply(a: number, b: number): number;
  divide(a: number, b: number): number;
  gcd(a: number, b: number): number;
  inverseModulo(a: number, f: number): number;
  powerModulo(a: number, exponent: number, f: number): number;
  factorDegrees(f: number): number;
  liftToWord(f: number, a: number, inverse: number, rounds: number): number;
  liftDigits(f: number, a: number, b: number, inverse: number, known: number, wanted: number): void;
}

type Residues = Dense<number>;

/** Moduli must lie below it. */
export const RESIDUE_BOUND = 2 ** 26;

const load = lazyKernel<ResidueKernel>(binary);
let wasm: ResidueKernel;
let doubles = new Float64Array(0);
let words = new Int32Array(0);

function begin(modulus: number): void {
  wasm = load();
  wasm.begin(modulus);
}

/** Growing the memory empties its views. */
function refreshViews(): void {
  if (doubles.length > 0) return;
  doubles = new Float64Array(wasm.memory.buffer);
  words = new Int32Array(wasm.memory.buffer);
}

function write(a: ArrayLike<number>, length: number): number {
  const address = wasm.allocate(length);
  refreshViews();
  doubles.set(a, address >>> 3);
  return address;
}

function put(a: Residues, length: number = a.length): number {
  return wasm.center(write(a, length));
}

function take(address: number): number[] {
  const length = wasm.pack(address);
  refreshViews();
  const coefficients: number[] = [];
  for (let i = address >>> 2, end = i + length; i < end; i++) coefficients.push(words[i]);
  return coefficients;
}

/** The product of two non-zero polynomials. */
export function residueProduct(a: Residues, b: Residues, m: number): Residues {
  begin(m);
  return take(wasm.multiply(put(a), put(b)));
}

/** Division by a polynomial whose leading coefficient is a unit. */
export function residueDivision(a: Residues, b: Residues, m: number): Division<Residues> {
  begin(m);
  const remainder = put(a);
  return { quotient: take(wasm.divide(remainder, put(b))), remainder: take(remainder) };
}

/** The monic gcd modulo a prime. */
export function residueGcd(a: Residues, b: Residues, p: number): Residues {
  begin(p);
  return take(wasm.gcd(put(a), put(b)));
}

/** The inverse of `a` modulo `f` and a prime, or zero if there is none. */
export function residueInverse(a: Residues, f: Residues, p: number): Residues {
  begin(p);
  return take(wasm.inverseModulo(put(a), put(f)));
}

/** a^exponent modulo `f`, for a reduced `a` and an exponent from 1 to 2^31. */
export function residuePower(a: Residues, exponent: number, f: Residues, m: number): Residues {
  begin(m);
  return take(wasm.powerModulo(put(a), exponent, put(f)));
}

/** The degrees of the irreducible factors of `f` modulo a prime, ascending; none if one is repeated. */
export function residueFactorDegrees(f: Residues, p: number): number[] {
  begin(p);
  return take(wasm.factorDegrees(put(f)));
}

/** Coprime monic factors, with the inverse of `right` modulo `left`. */
export interface ResidueSplit {
  readonly left: Residues;
  readonly right: Residues;
  readonly inverse: Residues;
}

/** Lifts a split of the monic `f` from modulo p to modulo p^exponent, where `f` is given. */
export function liftResidueSplit(f: Residues, split: ResidueSplit, p: number, exponent: number): ResidueSplit {
  begin(p ** exponent);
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
  begin(q);
  const wanted = f.rows.length / f.length;
  const [whole, a, b] = [f, left, right].map(({ rows, length }) => write(rows, wanted * length));
  wasm.liftDigits(whole, a, b, put(inverse), left.rows.length / left.length, wanted);
  refreshViews();
  const read = (address: number, length: number): Digits => ({
    length,
    rows: doubles.slice(address >>> 3, (address >>> 3) + wanted * length),
  });
  return [read(a, left.length), read(b, right.length)];
}
