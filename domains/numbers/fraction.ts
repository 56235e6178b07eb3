import { has, requiring } from '../../categories/category.ts';
import { denseProduct } from '../../categories/polynomials/dense-arithmetic.ts';
import { denseGcd } from '../../categories/polynomials/dense-gcd.ts';
import { Algebra } from '../../categories/rings/algebra.ts';
import type { PolynomialCapabilities } from '../../categories/rings/capabilities.ts';
import { Field } from '../../categories/rings/field.ts';
import { GcdDomain } from '../../categories/rings/gcd-domain.ts';
import { IntegralDomain } from '../../categories/rings/integral-domain.ts';
import { OrderedRing } from '../../categories/rings/ordered-ring.ts';
import { QuotientFieldCategory } from '../../categories/rings/quotient-field.ts';
import { rebuildable } from '../../categories/towers.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { Expression } from '../../foundation/printing/expression.ts';

/** A quotient with a denominator in normal form, and in lowest terms when the base has gcds. */
export interface Ratio<S> {
  readonly numerator: S;
  readonly denominator: S;
}

/** The domain that `Fraction` builds. */
export type FractionField<S> = QuotientFieldCategory<Ratio<S>, S>;

/** Polynomials over the fractions are polynomials over the base, up to a constant: use the base's algorithms. */
function inheritedCapabilities<S>(R: IntegralDomain<S>, K: () => FractionField<S>): PolynomialCapabilities<Ratio<S>> {
  const cleared = (a: readonly Ratio<S>[]): S[] => K().commonDenominator(a).numerators;
  const over = (a: readonly S[], denominator: S): Ratio<S>[] => a.map((c) => K().fraction(c, denominator));
  const monic = (a: readonly S[]): Ratio<S>[] => over(a, a.at(-1)!);
  const { polynomialFactors } = R;
  return {
    polynomialProduct(a, b) {
      const [p, q] = [K().commonDenominator(a), K().commonDenominator(b)];
      return over(denseProduct(R, p.numerators, q.numerators), R.mul(p.denominator, q.denominator));
    },
    polynomialGcd: (a, b) => (has(R, GcdDomain) ? monic(denseGcd(R, cleared(a), cleared(b))) : undefined),
    polynomialFactors:
      polynomialFactors &&
      ((a, control) => ({
        unit: a.slice(-1),
        factors: polynomialFactors(cleared(a), control).factors.map((part) => ({
          ...part,
          factor: monic(part.factor),
        })),
      })),
  };
}

/** The field of fractions of an integral domain. It is ordered when that is. */
export function Fraction<S>(R: IntegralDomain<S> & OrderedRing<S>): FractionField<S> & OrderedRing<Ratio<S>>;
export function Fraction<S>(R: IntegralDomain<S>): FractionField<S>;
export function Fraction<S>(R: IntegralDomain<S>): FractionField<S> {
  requiring(R, IntegralDomain, 'Fraction');
  const gcd = has(R, GcdDomain) ? R.gcd : undefined;
  const common = (a: S, b: S): S => (!gcd || R.isOne(a) || R.isOne(b) ? R.one : gcd(a, b));
  const cancel = (a: S, divisor: S): S => (R.isOne(divisor) ? a : R.div(a, divisor));
  const embed = (numerator: S): Ratio<S> => ({ numerator, denominator: R.one });

  function fromCoprime(numerator: S, denominator: S): Ratio<S> {
    if (R.isZero(numerator) || R.isOne(denominator)) return embed(numerator);
    const unit = R.unitPart(denominator);
    return { numerator: cancel(numerator, unit), denominator: cancel(denominator, unit) };
  }

  function fraction(numerator: S, denominator: S): Ratio<S> {
    if (R.isZero(denominator)) throw new InvalidError('division by zero');
    const divisor = common(numerator, denominator);
    return fromCoprime(cancel(numerator, divisor), cancel(denominator, divisor));
  }

  // Henrici's sum and product take gcds of the operands' parts, which are half the size of the result's.
  function add(a: Ratio<S>, b: Ratio<S>): Ratio<S> {
    if (R.equals(a.denominator, b.denominator)) return fraction(R.add(a.numerator, b.numerator), a.denominator);
    const shared = common(a.denominator, b.denominator);
    const [restOfA, restOfB] = [cancel(a.denominator, shared), cancel(b.denominator, shared)];
    const numerator = R.add(R.mul(a.numerator, restOfB), R.mul(b.numerator, restOfA));
    const divisor = common(numerator, shared);
    return fromCoprime(cancel(numerator, divisor), R.mul(restOfA, cancel(b.denominator, divisor)));
  }

  function mul(a: Ratio<S>, b: Ratio<S>): Ratio<S> {
    if (R.isOne(a.denominator) && R.isOne(b.denominator)) return embed(R.mul(a.numerator, b.numerator));
    const [g, h] = [common(a.numerator, b.denominator), common(b.numerator, a.denominator)];
    return fromCoprime(
      R.mul(cancel(a.numerator, g), cancel(b.numerator, h)),
      R.mul(cancel(a.denominator, h), cancel(b.denominator, g)),
    );
  }

  function commonDenominator(values: readonly Ratio<S>[]): { numerators: S[]; denominator: S } {
    let denominator = R.one;
    for (const { denominator: d } of values) {
      if (R.exquo(denominator, d) === undefined) denominator = R.mul(denominator, cancel(d, common(denominator, d)));
    }
    const raise = (a: Ratio<S>): S => R.mul(a.numerator, cancel(denominator, a.denominator));
    return { numerators: values.map((a) => (R.isOne(denominator) ? a.numerator : raise(a))), denominator };
  }

  const algebra = Algebra.define<Ratio<S>, S>({
    name: `Fraction(${R.name})`,
    base: R,
    embed,
    zero: embed(R.zero),
    isZero: (a) => R.isZero(a.numerator),
    equals: (a, b) =>
      R.equals(a.denominator, b.denominator)
        ? R.equals(a.numerator, b.numerator)
        : R.equals(R.mul(a.numerator, b.denominator), R.mul(b.numerator, a.denominator)),
    add,
    neg: ({ numerator, denominator }) => ({ numerator: R.neg(numerator), denominator }),
    mul,
    recip: (a) => K.recip(a),
    pow: (a, n) => fromCoprime(R.pow(a.numerator, n), R.pow(a.denominator, n)),
    random(source) {
      const [numerator, denominator] = [R.random(source), R.random(source)];
      return R.isZero(denominator) ? embed(numerator) : fraction(numerator, denominator);
    },
    toExpression: (a) => Expression.quotient(R.toExpression(a.numerator), R.toExpression(a.denominator)),
    ...inheritedCapabilities(R, () => K),
  });
  const K: FractionField<S> = {
    ...algebra,
    ...Field.define<Ratio<S>>({ ...algebra, inverse: (a) => fromCoprime(a.denominator, a.numerator) }),
    base: R,
    fraction,
    numerator: (a) => a.numerator,
    denominator: (a) => a.denominator,
    commonDenominator,
    categories: [QuotientFieldCategory],
  };
  if (!has(R, OrderedRing)) return rebuildable(K, Fraction);
  const sign = (a: S): number => Math.sign(R.compare(a, R.zero));
  const compare = (a: Ratio<S>, b: Ratio<S>): number =>
    sign(a.denominator) *
      sign(b.denominator) *
      R.compare(R.mul(a.numerator, b.denominator), R.mul(b.numerator, a.denominator)) || 0;
  return rebuildable({ ...K, ...OrderedRing.define<Ratio<S>>({ ...K, compare }) }, Fraction);
}
