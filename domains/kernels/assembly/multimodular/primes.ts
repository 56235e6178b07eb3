import { Fp } from '../word/field';

/** The largest prime among start, start - step, … that is above `least`, or 0. All are odd, and `least` is above 61. */
export function primeInProgression(start: i32, step: i32, least: i32): u32 {
  for (let n = start; n > least; n -= step) if (isPrime(n)) return n;
  return 0;
}

/** The strong test to the bases 2, 7 and 61 is a proof below 2^32 (Jaeschke, 1993). */
function isPrime(n: u32): bool {
  if (n % 3 === 0 || n % 5 === 0 || n % 7 === 0 || n % 11 === 0 || n % 13 === 0 || n % 17 === 0) return false;
  Fp.use(n);
  return passesStrongTest(2) && passesStrongTest(7) && passesStrongTest(61);
}

function passesStrongTest(base: u32): bool {
  const twos = <i32>ctz(Fp.p - 1);
  let x = Fp.pow(Fp.of(base), Fp.p >> twos);
  if (x === Fp.one) return true;
  for (let i = 0; i < twos; i++) {
    if (x === Fp.neg(Fp.one)) return true;
    x = Fp.mul(x, x);
  }
  return false;
}
