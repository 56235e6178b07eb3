import { category, joining, type Kind } from '../../categories/category.ts';
import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import { Algebra } from '../../categories/rings/algebra.ts';
import { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { InvalidError } from '../../foundation/errors.ts';

/**
 * Polynomials `P` modulo a triangular set. An element `T` stands for its normal form, which is of lower degree than each
 * modulus. In `TriangularQuotient` it is that polynomial, and in `DenseTriangularQuotient` the list of its coefficients.
 */
export interface TriangularQuotientCategory<T, C, P = T> extends CommutativeRing<T>, Algebra<T, C> {
  readonly polynomials: PolynomialCategory<P, C>;
  /** Monic in their main variables, the greatest of which comes first. */
  readonly moduli: readonly P[];
  /** The class of any polynomial. */
  reduce(p: P): T;
  /** The normal form in a class. */
  lift(a: T): P;
}

interface TriangularKind extends Kind {
  readonly structure: TriangularQuotientCategory<this['element'], unknown>;
}

/** The witness and laws of quotients by a triangular set. */
export const TriangularQuotientCategory = category<TriangularKind>(
  'TriangularQuotientCategory',
  [CommutativeRing, Algebra],
  {
    'the moduli reduce to zero': (A, a) => A.moduli.every((m) => A.isZero(A.reduce(A.polynomials.mul(m, A.lift(a))))),
    'reduction is multiplicative': (A, _a, _b, _c, draw) => {
      const [p, q] = [draw(A.polynomials), draw(A.polynomials)];
      return A.equals(A.reduce(A.polynomials.mul(p, q)), A.mul(A.reduce(p), A.reduce(q)));
    },
    'a normal form lies in its class': (A, a) => A.equals(A.reduce(A.lift(a)), a),
    'a normal form has lower degrees than the moduli': ({ polynomials: P, moduli, mul, lift }, a, b) =>
      moduli.every((m) => P.degree(lift(mul(a, b)), P.mainVariable(m)!) < P.degree(m, P.mainVariable(m)!)),
  },
);

/** x^degree = Σ factors[i] x^powers[i], for x the variable. */
interface Rule<P> {
  readonly variable: number;
  readonly degree: number;
  readonly powers: readonly number[];
  readonly factors: readonly P[];
}

function ruleOf<P, C>(P: PolynomialCategory<P, C>, modulus: P): Rule<P> {
  const variable = P.mainVariable(modulus);
  const coefficients = variable === undefined ? [] : P.coefficientsIn(modulus, variable);
  if (variable === undefined || !P.isOne(coefficients.at(-1)!)) {
    throw new InvalidError(`the modulus ${P.format(modulus)} is not monic in its main variable`);
  }
  const degree = coefficients.length - 1;
  const powers = [...coefficients.keys()].filter((k) => k < degree && !P.isZero(coefficients[k]));
  return { variable, degree, powers, factors: powers.map((k) => P.neg(coefficients[k])) };
}

/**
 * Successive remainders (Rennert and Valibouze, Algorithm 5.7), by the rules from `level` on. Each coefficient of a
 * quotient or remainder is one `dot`, reduced at once, so that the later variables never swell.
 */
function normalForm<P, C>(P: PolynomialCategory<P, C>, rules: readonly Rule<P>[], p: P, level: number): P {
  const main = P.mainVariable(p) ?? Infinity;
  while (level < rules.length && rules[level].variable < main) level++;
  if (level === rules.length) return p;
  const { variable, degree, powers, factors } = rules[level];
  const coefficients = P.coefficientsIn(p, variable);
  const reduced = coefficients.slice();
  let changed = coefficients.length > degree;
  for (let k = coefficients.length - 1; k >= 0; k--) {
    const left = [P.one];
    const right = [coefficients[k]];
    for (let i = 0; i < powers.length && powers[i] <= k; i++) {
      const source = k - powers[i] + degree;
      if (source >= reduced.length || P.isZero(reduced[source])) continue;
      left.push(factors[i]);
      right.push(reduced[source]);
    }
    reduced[k] = normalForm(P, rules, left.length > 1 ? P.dot(left, right) : right[0], level + 1);
    changed ||= reduced[k] !== coefficients[k];
  }
  return changed ? P.fromCoefficientsIn(reduced.slice(0, degree), variable) : p;
}

/**
 * The quotient of a polynomial ring by moduli that are monic in distinct main variables. A variable without a modulus
 * stays free. `recip` inverts the constants only.
 */
export function TriangularQuotient<P, C>(
  P: PolynomialCategory<P, C>,
  triangularSet: readonly P[],
  name?: string,
): TriangularQuotientCategory<P, C> {
  const moduli = triangularSet.toSorted((a, b) => P.mainVariable(a)! - P.mainVariable(b)!);
  const rules = moduli.map((modulus) => ruleOf(P, modulus));
  const twice = rules.find(({ variable }, i) => variable === rules[i - 1]?.variable);
  if (twice) throw new InvalidError(`two moduli have the main variable ${P.variables.names[twice.variable]}`);
  const reduce = (p: P): P => normalForm(P, rules, p, 0);

  const { base, zero, embed, equals, isZero, add, sub, neg, sum, scale, recip, divideByInteger, toExpression } = P;
  const algebra = Algebra.define<P, C>({
    name: name ?? `TriangularQuotient(${P.name}, [${moduli.map(P.format).join(', ')}])`,
    ...{ base, zero, embed, equals, isZero, add, sub, neg, sum, scale, recip, divideByInteger, toExpression },
    mul: (a, b) => reduce(P.mul(a, b)),
    dot: (a, b) => reduce(P.dot(a, b)),
    symbols: () => new Map([...P.symbols()].map(([symbol, p]) => [symbol, reduce(p)])),
    random: (source) => reduce(P.random(source)),
  });
  const categories = joining(TriangularQuotientCategory, algebra);
  return { ...algebra, commutative: true, categories, polynomials: P, moduli, reduce, lift: (a) => a };
}
