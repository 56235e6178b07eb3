// The kernel for dense polynomials over residues, and the way in and out of its memory.
import { binary } from './generated/residues.ts';
import { lazyKernel } from './load.ts';

interface ResidueKernel {
  readonly memory: WebAssembly.Memory;
  begin(modulus: number): void;
  allocate(length: number): number;
  lengthOf(a: number): number;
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
  binaryProduct(a: number, b: number): number;
  binaryRemainder(a: number, b: number, quotient: number): number;
  binaryGcd(a: number, b: number): number;
  binaryFactors(f: number): number;
  setExtension(m: number): void;
  extensionProduct(a: number, b: number): number;
  extensionDivide(a: number, b: number): number;
  extensionGcd(a: number, b: number): number;
  extensionProductModulo(a: number, b: number, tail: number, series: number): number;
  extensionCombination(c: number, blocks: number, n: number): number;
  setWidePrime(p: number, negatedInverse: number): void;
  wideProductModulo(a: number, b: number, tail: number, series: number): number;
  wideCombination(c: number, blocks: number, n: number): number;
  wideGcd(a: number, b: number): number;
}

const load = lazyKernel<ResidueKernel>(binary);
let wasm: ResidueKernel;
let doubles = new Float64Array(0);
let words = new Int32Array(0);

/** The kernel, with all its memory free and the modulus set. */
export function begin(modulus: number): ResidueKernel {
  wasm = load();
  wasm.begin(modulus);
  return wasm;
}

/** Growing the memory empties its views. */
function refreshViews(): void {
  if (doubles.length > 0) return;
  doubles = new Float64Array(wasm.memory.buffer);
  words = new Int32Array(wasm.memory.buffer);
}

function allocate(length: number): number {
  const address = wasm.allocate(length);
  refreshViews();
  return address;
}

/** Copies doubles in, with zeros after them up to `length`. */
export function write(a: ArrayLike<number>, length: number = a.length): number {
  const address = allocate(length);
  doubles.set(a, address >>> 3);
  return address;
}

/** Copies doubles out. */
export function read(address: number): Float64Array {
  refreshViews();
  return doubles.slice(address >>> 3, (address >>> 3) + wasm.lengthOf(address));
}

/** Copies words in, two in the place of each double. */
export function writeWords(a: Int32Array): number {
  const address = allocate((a.length + 1) >> 1);
  words.set(a, address >>> 2);
  return address;
}

/** Copies words out. */
export function readWords(address: number, count: number = 2 * wasm.lengthOf(address)): Int32Array {
  refreshViews();
  return words.slice(address >>> 2, (address >>> 2) + count);
}

/** Copies residues in, as numbers around zero. */
export function put(a: readonly number[], length: number = a.length): number {
  const address = allocate(length);
  // Faster than `set`, which takes a slow path for arrays that generic code has made.
  for (let i = 0, at = address >>> 3; i < a.length; i++) doubles[at + i] = a[i];
  return wasm.center(address);
}

/** Takes residues out, as numbers from 0 up. */
export function take(address: number): number[] {
  const length = wasm.pack(address);
  refreshViews();
  const coefficients: number[] = [];
  for (let i = address >>> 2, end = i + length; i < end; i++) coefficients.push(words[i]);
  return coefficients;
}
