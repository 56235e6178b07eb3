// The product of polynomials modulo p by a number-theoretic transform that stops early: x^(m·2^k) - 1 is split into
// 2^k factors x^m - w, and the short products modulo those are done directly. So every butterfly fills a vector,
// lengths come in fine steps, and p - 1 needs fewer factors 2.
import { Fp, Lanes } from './field';
import { mark, release } from '../stack';
import { copy, copyOf, padded, Words, zeros } from './memory';
import { combine, convolve, scale } from './vectors';

const SCHOOLBOOK_LENGTH = 56;
const LONGEST_BLOCK = 20;

/** How many factors 2 in p - 1 let a product of this length run at full speed. */
export function transformDepth(length: i32): i32 {
  let depth = 0;
  while (LONGEST_BLOCK << depth < length) depth++;
  return depth;
}

/** out = a·b, of length aLength + bLength - 1. Whole vectors are written. */
export function multiply(out: Words, a: Words, aLength: i32, b: Words, bLength: i32): void {
  const start = mark();
  if (min(aLength, bLength) <= SCHOOLBOOK_LENGTH) convolve(out, a, aLength, copyOf(b, bLength), bLength);
  else multiplyByTransform(out, a, aLength, b, bLength);
  release(start);
}

function multiplyByTransform(out: Words, a: Words, aLength: i32, b: Words, bLength: i32): void {
  const length = aLength + bLength - 1;
  const depth = min(transformDepth(length), <i32>ctz(Fp.p - 1));
  const block = padded(((length - 1) >> depth) + 1);
  const size = block << depth;
  const roots = rootsOfUnity(depth);
  const left = zeros(size);
  const right = zeros(size);
  copy(left, a, aLength);
  copy(right, b, bLength);
  forward(left, size, block, roots, 0);
  forward(right, size, block, roots, 0);

  const share = Fp.pow(Fp.of((Fp.p + 1) >> 1), depth);
  const wrapped = zeros(2 * block);
  for (let j = 0; j < 1 << depth; j++) {
    const w = j & 1 ? Fp.neg(roots[j >> 1]) : roots[j >> 1];
    const factor = right.from(j * block);
    scale(wrapped, factor, block, Fp.mul(w, share));
    scale(wrapped.from(block), factor, block, share);
    combine(factor, left.from(j * block), block, wrapped.from(block), -1, block);
  }
  backward(right, size, block, roots, 0);
  copy(out, right, length);
}

let rootModulus: u32 = 0;
let deepestRoot: u32 = 0;

/** Node j of the transform splits modulo x^h ∓ roots[j], into the nodes 2j and 2j + 1. */
function rootsOfUnity(depth: i32): Words {
  const valuation = <i32>ctz(Fp.p - 1);
  if (rootModulus !== Fp.p) {
    let nonSquare: u32 = 2;
    while (Fp.pow(Fp.of(nonSquare), Fp.p >> 1) === Fp.one) nonSquare++;
    deepestRoot = Fp.pow(Fp.of(nonSquare), Fp.p >> valuation);
    rootModulus = Fp.p;
  }
  const roots = zeros(1 << (depth - 1));
  roots[0] = Fp.one;
  let root = deepestRoot;
  for (let level = valuation; level >= 2; level--) {
    if (level <= depth) roots[1 << (level - 2)] = root;
    root = Fp.mul(root, root);
  }
  for (let known = 2; known < 1 << (depth - 1); known <<= 1) scale(roots.from(known), roots, known, roots[known]);
  return roots;
}

function forward(a: Words, size: i32, block: i32, roots: Words, node: i32): void {
  const half = size >> 1;
  const upper = a.from(half);
  const p = i32x4.splat(Fp.p);
  const w = i32x4.splat(Fp.reduce(roots[node]));
  const quotient = i32x4.splat(0 - roots[node] * Fp.pInverse);
  for (let i = 0; i < half; i += 4) {
    const x = a.lanes(i);
    const y = Lanes.times(upper.lanes(i), w, quotient, p);
    a.setLanes(i, Lanes.add(x, y, p));
    upper.setLanes(i, Lanes.sub(x, y, p));
  }
  if (half === block) return;
  forward(a, half, block, roots, 2 * node);
  forward(upper, half, block, roots, 2 * node + 1);
}

function backward(a: Words, size: i32, block: i32, roots: Words, node: i32): void {
  const half = size >> 1;
  const upper = a.from(half);
  if (half > block) {
    backward(a, half, block, roots, 2 * node);
    backward(upper, half, block, roots, 2 * node + 1);
  }
  // The inverse of a root is minus its mirror image within its level.
  const inverse = node === 0 ? Fp.one : Fp.neg(roots[(3 << (31 - clz(node))) - 1 - node]);
  const p = i32x4.splat(Fp.p);
  const w = i32x4.splat(Fp.reduce(inverse));
  const quotient = i32x4.splat(0 - inverse * Fp.pInverse);
  for (let i = 0; i < half; i += 4) {
    const x = a.lanes(i);
    const y = upper.lanes(i);
    a.setLanes(i, Lanes.add(x, y, p));
    upper.setLanes(i, Lanes.times(i32x4.add(i32x4.sub(x, y), p), w, quotient, p));
  }
}
