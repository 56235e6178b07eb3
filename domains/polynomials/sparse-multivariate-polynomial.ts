import { requiring } from '../../categories/category.ts';
import { mapIfCan } from '../../categories/polynomials/dense-arithmetic.ts';
import type { Exponents, Term } from '../../categories/polynomials/monomials.ts';
import { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import type { PolynomialRing } from '../../categories/polynomials/polynomial-ring.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import type { GcdDomain } from '../../categories/rings/gcd-domain.ts';
import type { IntegralDomain } from '../../categories/rings/integral-domain.ts';
import { Ring } from '../../categories/rings/ring.ts';
import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { IndexedExponents } from './indexed-exponents.ts';
import type { Variables } from './ordered-variable-list.ts';

/**
 * A constant, or a polynomial of positive degree in its main variable, whose coefficients hold only later variables.
 * A constant has the number of variables as its `variable`, so that the least `variable` is always the main one.
 */
export interface Recursive<C> {
  readonly variable: number;
  readonly constant: C | undefined;
  /** Non-zero, highest degree first. */
  readonly parts: readonly { readonly degree: number; readonly coefficient: Recursive<C> }[];
}

type Part<C> = Recursive<C>['parts'][number];

/** The domain that `SparseMultivariatePolynomial` builds over a commutative ring. */
export type RecursiveRing<C> = PolynomialCategory<Recursive<C>, C>;

/** The factors of the products that make up one coefficient. */
interface Pairs<T> {
  readonly degree: number;
  readonly left: T[];
  readonly right: T[];
}

const NO_PARTS = [] as const;
const itself = <T>(value: T): T => value;
const descending = (a: { readonly degree: number }, b: { readonly degree: number }): number => b.degree - a.degree;

/** R[x1, …, xn], as sparse polynomials in x1 over R[x2, …, xn]. Terms come in lexicographic order. */
export function SparseMultivariatePolynomial<C>(
  R: GcdDomain<C>,
  variables: Variables,
): RecursiveRing<C> & GcdDomain<Recursive<C>>;
export function SparseMultivariatePolynomial<C>(
  R: IntegralDomain<C>,
  variables: Variables,
): RecursiveRing<C> & IntegralDomain<Recursive<C>>;
export function SparseMultivariatePolynomial<C>(R: CommutativeRing<C>, variables: Variables): RecursiveRing<C>;
export function SparseMultivariatePolynomial<C>(R: Ring<C>, variables: Variables): PolynomialRing<Recursive<C>, C>;
export function SparseMultivariatePolynomial<C>(R: Ring<C>, variables: Variables): PolynomialRing<Recursive<C>, C> {
  type P = Recursive<C>;
  requiring(R, Ring, 'SparseMultivariatePolynomial');
  const E = IndexedExponents(variables);
  const n = E.zero.length;

  const embed = (constant: C): P => ({ variable: n, constant, parts: NO_PARTS });
  const zero = embed(R.zero);
  const isZero = (p: P): boolean => p.variable === n && R.isZero(p.constant!);
  const isNonZero = (part: Part<C>): boolean => !isZero(part.coefficient);
  const partsIn = (p: P, variable: number): readonly Part<C>[] =>
    p.variable === variable ? p.parts : isZero(p) ? NO_PARTS : [{ degree: 0, coefficient: p }];

  function fromParts(variable: number, all: readonly Part<C>[]): P {
    const parts = all.every(isNonZero) ? all : all.filter(isNonZero);
    if (parts.length === 0) return zero;
    return parts[0].degree === 0 ? parts[0].coefficient : { variable, constant: undefined, parts };
  }

  function add(p: P, q: P): P {
    const variable = Math.min(p.variable, q.variable);
    if (variable === n) return embed(R.add(p.constant!, q.constant!));
    const [a, b] = [partsIn(p, variable), partsIn(q, variable)];
    const parts: Part<C>[] = [];
    let [i, j] = [0, 0];
    while (i < a.length && j < b.length) {
      if (a[i].degree !== b[j].degree) parts.push(a[i].degree > b[j].degree ? a[i++] : b[j++]);
      else parts.push({ degree: a[i].degree, coefficient: add(a[i++].coefficient, b[j++].coefficient) });
    }
    return fromParts(variable, parts.concat(a.slice(i), b.slice(j)));
  }

  /** The pairs of coefficients in one variable, by the degree of their product, as `value` sees them. */
  function pairsByDegree<T>(left: readonly P[], right: readonly P[], variable: number, value: (p: P) => T): Pairs<T>[] {
    const byDegree: Pairs<T>[] = [];
    const groups: Pairs<T>[] = [];
    for (let i = 0; i < left.length; i++) {
      const parts = partsIn(left[i], variable);
      const others = partsIn(right[i], variable);
      for (let j = 0; j < parts.length; j++) {
        const a = value(parts[j].coefficient);
        for (let k = 0; k < others.length; k++) {
          const degree = parts[j].degree + others[k].degree;
          let group = byDegree[degree];
          if (group === undefined) {
            checkEngineCap(ENGINE_CAPS.exponent, degree, 'an exponent');
            groups.push((group = byDegree[degree] = { degree, left: [], right: [] }));
          }
          group.left.push(a);
          group.right.push(value(others[k].coefficient));
        }
      }
    }
    return groups.sort(descending);
  }

  const constantOf = (p: P): C => p.constant!;
  const hasConstantParts = (p: P, variable: number): boolean =>
    p.variable === n || (p.variable === variable && p.parts.every((part) => part.coefficient.variable === n));

  // No intermediate sum is ever built: each coefficient of the result is one `dot` of the base ring.
  function dot(left: readonly P[], right: readonly P[]): P {
    let variable = n;
    for (let i = 0; i < left.length; i++) variable = Math.min(variable, left[i].variable, right[i].variable);
    if (variable === n) return embed(R.dot(left.map(constantOf), right.map(constantOf)));
    const isUnivariate = (p: P): boolean => hasConstantParts(p, variable);
    const parts =
      variable === n - 1 || (left.every(isUnivariate) && right.every(isUnivariate))
        ? pairsByDegree(left, right, variable, constantOf).map((pairs) => ({
            degree: pairs.degree,
            coefficient: embed(R.dot(pairs.left, pairs.right)),
          }))
        : pairsByDegree(left, right, variable, itself).map((pairs) => ({
            degree: pairs.degree,
            coefficient: dot(pairs.left, pairs.right),
          }));
    return fromParts(variable, parts);
  }

  function mapCoefficients(p: P, map: (c: C) => C): P {
    if (p.variable === n) return isZero(p) ? p : embed(map(p.constant!));
    return fromParts(
      p.variable,
      p.parts.map(({ degree, coefficient }) => ({ degree, coefficient: mapCoefficients(coefficient, map) })),
    );
  }

  function divideByInteger(p: P, divisor: bigint): P | undefined {
    if (p.variable === n) {
      const quotient = R.divideByInteger(p.constant!, divisor);
      return quotient === undefined ? undefined : embed(quotient);
    }
    const quotients = mapIfCan(p.parts, ({ coefficient }) => divideByInteger(coefficient, divisor));
    return quotients && { ...p, parts: p.parts.map(({ degree }, i) => ({ degree, coefficient: quotients[i] })) };
  }

  function monomial(c: C, exponents: Exponents): P {
    return exponents.reduceRight(
      (coefficient, degree, v) => (degree > 0 ? fromParts(v, [{ degree, coefficient }]) : coefficient),
      embed(c),
    );
  }

  function terms(p: P, exponents: Exponents = E.zero, found: Term<C>[] = []): Term<C>[] {
    if (p.variable === n && !isZero(p)) found.push({ coefficient: p.constant!, exponents });
    for (const { degree, coefficient } of p.parts) terms(coefficient, exponents.with(p.variable, degree), found);
    return found;
  }

  function leadingTerm(p: P): Term<C> | undefined {
    const exponents = [...E.zero];
    for (; p.variable < n; p = p.parts[0].coefficient) exponents[p.variable] = p.parts[0].degree;
    return isZero(p) ? undefined : { coefficient: p.constant!, exponents };
  }

  function equals(p: P, q: P): boolean {
    if (p.variable !== q.variable || p.parts.length !== q.parts.length) return false;
    if (p.variable === n) return R.equals(p.constant!, q.constant!);
    return p.parts.every((a, i) => a.degree === q.parts[i].degree && equals(a.coefficient, q.parts[i].coefficient));
  }

  function coefficientsIn(p: P, variable: number): P[] {
    if (p.variable >= variable) {
      const parts = partsIn(p, variable);
      const highest = parts[0]?.degree ?? -1;
      checkEngineCap(ENGINE_CAPS.listLength, highest, 'the degree of a dense polynomial');
      const coefficients = Array<P>(highest + 1).fill(zero);
      for (const { degree, coefficient } of parts) coefficients[degree] = coefficient;
      return coefficients;
    }
    const columns: Part<C>[][] = [];
    for (const { degree, coefficient } of p.parts) {
      coefficientsIn(coefficient, variable).forEach((c, k) => (columns[k] ??= []).push({ degree, coefficient: c }));
    }
    return columns.map((parts) => fromParts(p.variable, parts));
  }

  function fromCoefficientsIn(coefficients: readonly P[], variable: number): P {
    if (coefficients.every((c) => c.variable > variable)) {
      return fromParts(variable, coefficients.map((coefficient, degree) => ({ degree, coefficient })).reverse());
    }
    return dot(
      coefficients,
      coefficients.map((_, k) => monomial(R.one, E.single(variable, k))),
    );
  }

  return PolynomialCategory.define<P, C>({
    name: `SparseMultivariatePolynomial(${R.name}, [${E.variables.names.join(', ')}])`,
    base: R,
    exponents: E,
    ...{
      zero,
      embed,
      isZero,
      equals,
      add,
      dot,
      monomial,
      leadingTerm,
      mapCoefficients,
      coefficientsIn,
      fromCoefficientsIn,
    },
    mul: (p, q) => dot([p], [q]),
    terms: (p) => terms(p),
    divideByInteger,
    retract: (p) => p.constant,
    mainVariable: (p) => (p.variable < n ? p.variable : undefined),
  });
}
