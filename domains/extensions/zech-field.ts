// Small finite fields by tables of Zech logarithms. The number 0 is zero, and k + 1 is the k-th power of a generator.
import { trimmed } from '../../categories/polynomials/dense-arithmetic.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { FiniteFieldCategory } from '../../categories/rings/finite-field.ts';
import { Expression } from '../../foundation/printing/expression.ts';
import { newtonDivision } from '../modular/newton-division.ts';
import { mod } from '../numbers/integer-arithmetic.ts';

/** From this length the field's `longProduct` beats the product term by term, and from the next, Newton's division. */
const LONG_PRODUCT = 200;
const LONG_DIVISION = 1000;

/**
 * The field in which `successors[a]` is a + 1, for each element a. `longProduct` multiplies long polynomials in some
 * form that has transforms.
 */
export function zechField(
  characteristic: bigint,
  successors: Int32Array,
  longProduct: (a: Dense<number>, b: Dense<number>) => Dense<number>,
): FiniteFieldCategory<number> {
  const order = successors.length - 1;
  const minusOne = characteristic === 2n ? 1 : order / 2 + 1;
  function mul(a: number, b: number): number {
    if (a === 0 || b === 0) return 0;
    return a + b > order + 1 ? a + b - 1 - order : a + b - 1;
  }
  function add(a: number, b: number): number {
    if (a === 0 || b === 0) return a + b;
    return mul(a, successors[b >= a ? b - a + 1 : b - a + 1 + order]);
  }
  const inverse = (a: number): number => (a === 1 ? 1 : order + 2 - a);
  function addMultiple(sum: number[], shift: number, c: number, b: Dense<number>): void {
    if (c !== 0) for (let j = 0; j < b.length; j++) sum[shift + j] = add(sum[shift + j], mul(c, b[j]));
  }
  const newton = newtonDivision(() => K);
  const K: FiniteFieldCategory<number> = FiniteFieldCategory.define<number>({
    name: `ZechField(${order + 1})`,
    characteristic,
    size: BigInt(order + 1),
    ...{ zero: 0, one: 1, add, mul, inverse },
    equals: (a, b) => a === b,
    isZero: (a) => a === 0,
    neg: (a) => mul(a, minusOne),
    sub: (a, b) => add(a, mul(b, minusOne)),
    fromInteger: (n) => K.multiple(1, mod(n, characteristic)),
    elementAt: Number,
    indexOf: BigInt,
    random: (source) => source.below(order + 1),
    toExpression: (a) => (a === 0 ? Expression.integer(0n) : Expression.power(Expression.symbol('g'), a - 1)),
    polynomialProduct(a, b) {
      if (Math.min(a.length, b.length) >= LONG_PRODUCT) return longProduct(a, b);
      const product = Array<number>(a.length + b.length - 1).fill(0);
      for (let i = 0; i < a.length; i++) addMultiple(product, i, a[i], b);
      return product;
    },
    polynomialDivision(a, b) {
      if (Math.min(b.length, a.length - b.length) >= LONG_DIVISION) return newton(a, b);
      const [rest, scale] = [a.slice(), inverse(b.at(-1)!)];
      const quotient = Array<number>(Math.max(a.length - b.length + 1, 0)).fill(0);
      for (let k = quotient.length - 1; k >= 0; k--) {
        quotient[k] = mul(rest[k + b.length - 1], scale);
        addMultiple(rest, k, mul(quotient[k], minusOne), b);
      }
      return { quotient, remainder: trimmed(K, rest) };
    },
  });
  return K;
}
