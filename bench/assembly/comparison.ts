// For kernels.ts: the same operations on F_p[x], in doubles and in Montgomery's words. Each function
// draws its operands, and repeats the operation so many times.
import { allocate, set } from '../../domains/kernels/assembly/residues/arena';
import { reduce, setModulus } from '../../domains/kernels/assembly/residues/convolution';
import * as euclid from '../../domains/kernels/assembly/residues/euclid';
import { gcd, randomPolynomial } from '../../domains/kernels/assembly/resolvent/factoring';
import { Quotient } from '../../domains/kernels/assembly/resolvent/quotient';
import { mark, release, releaseAll } from '../../domains/kernels/assembly/stack';
import { Fp } from '../../domains/kernels/assembly/word/field';
import { Words, zeros } from '../../domains/kernels/assembly/word/memory';
import { multiply } from '../../domains/kernels/assembly/word/product';

enum Operation {
  Product,
  ProductModulo,
  Gcd,
}

function monicInWords(degree: i32): Words {
  const f = randomPolynomial(degree);
  f[degree] = Fp.one;
  return f;
}

function monicInDoubles(degree: i32): usize {
  const words = monicInWords(degree);
  const f = allocate(degree + 1);
  for (let i = 0; i <= degree; i++) set(f, i, reduce(Fp.reduce(words[i])));
  return f;
}

export function inDoubles(operation: Operation, p: u32, degree: i32, times: i32): void {
  releaseAll();
  Fp.use(p);
  setModulus(p);
  const a = monicInDoubles(degree - 1);
  const b = monicInDoubles(degree - 1);
  const f = monicInDoubles(degree);
  const out = allocate(degree);
  for (const start = mark(); times > 0; times--, release(start)) {
    if (operation === Operation.Product) euclid.multiply(a, b);
    else if (operation === Operation.ProductModulo) euclid.multiplyModulo(out, a, b, f);
    else euclid.gcd(f, a);
  }
}

export function inWords(operation: Operation, p: u32, degree: i32, times: i32): void {
  releaseAll();
  Fp.use(p);
  const a = monicInWords(degree - 1);
  const b = monicInWords(degree - 1);
  const f = monicInWords(degree);
  const out = zeros(2 * degree);
  const ring = operation === Operation.ProductModulo ? Quotient.by(f, degree) : null;
  for (const start = mark(); times > 0; times--, release(start)) {
    if (operation === Operation.Product) multiply(out, a, degree, b, degree);
    else if (ring) ring.mul(out, a, b);
    else gcd(out, f, degree, a, degree - 1);
  }
}
