import { requiring } from '../../categories/category.ts';
import type { Exponents, Term } from '../../categories/polynomials/monomials.ts';
import { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import type { GcdDomain } from '../../categories/rings/gcd-domain.ts';
import type { IntegralDomain } from '../../categories/rings/integral-domain.ts';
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

/** The domain that `SparseMultivariatePolynomial` builds over any ring. */
export type RecursiveRing<C> = PolynomialCategory<Recursive<C>, C>;

const NO_PARTS = [] as const;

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
export function SparseMultivariatePolynomial<C>(R: CommutativeRing<C>, variables: Variables): RecursiveRing<C> {
  type P = Recursive<C>;
  requiring(R, CommutativeRing, 'SparseMultivariatePolynomial');
  const E = IndexedExponents(variables);
  const n = E.zero.length;

  const embed = (constant: C): P => ({ variable: n, constant, parts: NO_PARTS });
  const zero = embed(R.zero);
  const isZero = (p: P): boolean => p.variable === n && R.isZero(p.constant!);
  const partsIn = (p: P, variable: number): readonly Part<C>[] =>
    p.variable === variable ? p.parts : isZero(p) ? NO_PARTS : [{ degree: 0, coefficient: p }];

  function fromParts(variable: number, all: readonly Part<C>[]): P {
    const parts = all.filter(({ coefficient }) => !isZero(coefficient));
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

  // The pairs of coefficients are sorted by the degree of their product, so no intermediate sum is ever built.
  function dot(left: readonly P[], right: readonly P[]): P {
    let variable = n;
    for (let i = 0; i < left.length; i++) variable = Math.min(variable, left[i].variable, right[i].variable);
    if (variable === n)
      return embed(
        R.dot(
          left.map((p) => p.constant!),
          right.map((p) => p.constant!),
        ),
      );
    const pairs: { left: P[]; right: P[] }[] = [];
    const degrees: number[] = [];
    for (let i = 0; i < left.length; i++) {
      const others = partsIn(right[i], variable);
      for (const a of partsIn(left[i], variable)) {
        for (const b of others) {
          const degree = a.degree + b.degree;
          if (pairs[degree] === undefined) degrees.push(degree);
          const group = (pairs[degree] ??= { left: [], right: [] });
          group.left.push(a.coefficient);
          group.right.push(b.coefficient);
        }
      }
    }
    degrees.sort((a, b) => b - a);
    return fromParts(
      variable,
      degrees.map((degree) => ({ degree, coefficient: dot(pairs[degree].left, pairs[degree].right) })),
    );
  }

  function mapCoefficients(p: P, map: (c: C) => C): P {
    if (p.variable === n) return isZero(p) ? p : embed(map(p.constant!));
    return fromParts(
      p.variable,
      p.parts.map(({ degree, coefficient }) => ({ degree, coefficient: mapCoefficients(coefficient, map) })),
    );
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
      const coefficients = Array<P>((parts[0]?.degree ?? -1) + 1).fill(zero);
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
    retract: (p) => p.constant,
    mainVariable: (p) => (p.variable < n ? p.variable : undefined),
  });
}
