// Dense polynomials over residues, by classical algorithms on vectors of doubles.
import { releaseAll } from '../stack';
import { get, lengthOf, set } from './arena';
import { modulus, reduce, setModulus } from './convolution';

export { allocate, lengthOf } from './arena';
export { binaryFactors } from './berlekamp';
export { binaryGcd, binaryProduct, binaryRemainder } from './binary';
export {
  extensionCombination,
  extensionDivide,
  extensionGcd,
  extensionProduct,
  extensionProductModulo,
  setExtension,
} from './extension';
export { factorDegrees } from './frobenius';
export { divide, gcd, inverseModulo, multiply, powerModulo } from './euclid';
export { liftDigits, liftToWord } from './lifting';
export { setWidePrime, wideCombination, wideGcd, wideProductModulo } from './wide';

/** Frees all memory and sets the modulus. */
export function begin(m: f64): void {
  releaseAll();
  setModulus(m);
}

/** Turns any integers into residues around zero. */
export function center(a: usize): usize {
  for (let i = lengthOf(a) - 1; i >= 0; i--) set(a, i, reduce(get(a, i)));
  return a;
}

/** Rewrites a in place as 32-bit residues from 0 up, and gives their number. */
export function pack(a: usize): i32 {
  const length = lengthOf(a);
  for (let i = 0; i < length; i++) {
    const c = get(a, i);
    store<i32>(a + (usize(i) << 2), i32(c < 0 ? c + modulus : c));
  }
  return length;
}
