// A new ring from outside the library: a few operations, and the category supplies the rest.
import { EuclideanDomain, Expression } from 'evariste/categories';
import { bindDomain } from 'evariste/registry';

type Gaussian = readonly [re: bigint, im: bigint];

const norm = ([a, b]: Gaussian): bigint => a * a + b * b;
const mul = ([a, b]: Gaussian, [c, d]: Gaussian): Gaussian => [a * c - b * d, a * d + b * c];
const nearest = (n: bigint, d: bigint): bigint => (2n * n + (n < 0n ? -d : d)) / (2n * d);

export const GaussianInteger = EuclideanDomain.define<Gaussian>({
  name: 'GaussianInteger',
  characteristic: 0n,
  zero: [0n, 0n],
  one: [1n, 0n],
  equals: ([a, b], [c, d]) => a === c && b === d,
  add: ([a, b], [c, d]) => [a + c, b + d],
  neg: ([a, b]) => [-a, -b],
  mul,
  euclideanSize: norm,
  divide(z, w) {
    const [re, im] = mul(z, [w[0], -w[1]]);
    const quotient: Gaussian = [nearest(re, norm(w)), nearest(im, norm(w))];
    const [c, d] = mul(quotient, w);
    return { quotient, remainder: [z[0] - c, z[1] - d] };
  },
  // The normal form of a number lies in the first quadrant.
  unitPart: ([a, b]) => (a <= 0n && b > 0n ? [0n, 1n] : a < 0n ? [-1n, 0n] : b < 0n ? [0n, -1n] : [1n, 0n]),
  symbols: () => new Map([['i', [0n, 1n]]]),
  random: (source) => [BigInt(source.below(19) - 9), BigInt(source.below(19) - 9)],
  toExpression: ([a, b]) =>
    Expression.sum([Expression.integer(a), Expression.term(Expression.integer(b), Expression.symbol('i'))]),
});

export const bindings = [bindDomain('GaussianInteger', [], () => GaussianInteger)];
