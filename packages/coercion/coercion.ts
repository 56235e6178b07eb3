import type { SetCategory } from '../../categories/basic/set.ts';
import { has } from '../../categories/category.ts';
import type { Term } from '../../categories/polynomials/monomials.ts';
import { PolynomialRing } from '../../categories/polynomials/polynomial-ring.ts';
import { evaluateTerms } from '../../categories/polynomials/terms.ts';
import { UnivariatePolynomialRing } from '../../categories/polynomials/univariate-ring.ts';
import { IntegerNumberSystem } from '../../categories/rings/integer-number-system.ts';
import { QuotientFieldCategory } from '../../categories/rings/quotient-field.ts';
import { RingExtension } from '../../categories/rings/ring-extension.ts';
import { Ring } from '../../categories/rings/ring.ts';
import { MatrixRing } from '../../domains/matrices/square-matrix.ts';
import { InvalidError } from '../../foundation/errors.ts';

type Domain = SetCategory<unknown>;
type Morphism = (value: unknown) => unknown;

/** One way for a domain to lie below another. */
type Rule = (from: Domain, to: Domain) => Morphism | undefined;

/** The polynomial variables of a tower. The generator of an extension is none: it satisfies an equation. */
function freeVariables(R: Domain): readonly string[] {
  const below = has(R, RingExtension) ? freeVariables(R.base) : [];
  if (has(R, UnivariatePolynomialRing)) return [...below, R.variableName];
  return has(R, PolynomialRing) ? [...below, ...R.variables.names] : below;
}

const integers: Rule = (from, to) =>
  has(from, IntegerNumberSystem) && has(to, Ring) ? (n) => to.fromInteger(from.toInteger(n)) : undefined;

const climbing: Rule = (from, to) => {
  if (!has(to, RingExtension)) return undefined;
  const below = find(from, to.base);
  return below && ((value) => to.embed(below(value)));
};

const polynomials: Rule = (from, to) => {
  if (!has(from, RingExtension) || !has(to, Ring)) return undefined;
  const known = freeVariables(to);
  const coefficient = freeVariables(from).every((name) => known.includes(name)) && find(from.base, to);
  if (!coefficient) return undefined;
  const symbols = to.symbols();
  if (has(from, UnivariatePolynomialRing)) {
    const termsOf = (p: unknown): Term<unknown>[] =>
      from.terms(p).map((term) => ({ ...term, exponents: [term.degree] }));
    return (p) => evaluateTerms(to, termsOf(p), coefficient, [symbols.get(from.variableName)]);
  }
  if (!has(from, PolynomialRing)) return undefined;
  const point = from.variables.names.map((name) => symbols.get(name));
  return (p) => evaluateTerms(to, from.terms(p), coefficient, point);
};

// Every rule is injective when it keeps the characteristic, so no denominator then becomes zero.
const fractions: Rule = (from, to) => {
  if (!has(from, QuotientFieldCategory) || !has(to, QuotientFieldCategory)) return undefined;
  const part = from.characteristic === to.characteristic ? find(from.base, to) : undefined;
  return part && ((a) => to.div(part(from.numerator(a)), part(from.denominator(a))));
};

const matrices: Rule = (from, to) => {
  if (!has(from, MatrixRing) || !has(to, MatrixRing)) return undefined;
  const entry = from.dimension === to.dimension ? find(from.base, to.base) : undefined;
  return entry && ((a) => to.fromRows(from.rows(a).map((row) => row.map(entry))));
};

function find(from: Domain, to: Domain): Morphism | undefined {
  // ZmodP(7) and ZmodP(7n) share a name, but not their elements.
  if (from.name === to.name && sameElements(from, to)) return (value) => value;
  for (const rule of [integers, climbing, polynomials, fractions, matrices]) {
    const morphism = rule(from, to);
    if (morphism) return morphism;
  }
  return undefined;
}

function sameElements(a: Domain, b: Domain): boolean {
  if (has(a, RingExtension) && has(b, RingExtension)) return sameElements(a.base, b.base);
  return !has(a, Ring) || !has(b, Ring) || typeof a.one === typeof b.one;
}

/** Whether `coercion(from, to)` exists. */
export function canCoerce(from: SetCategory<unknown>, to: SetCategory<unknown>): boolean {
  return find(from, to) !== undefined;
}

/** The canonical ring morphism up a tower, as from Z to Q to Q[a] to Q[a][x]. Variables go to their namesakes. */
export function coercion<A, B>(from: SetCategory<A>, to: SetCategory<B>): (value: A) => B {
  const morphism = find(from, to);
  if (morphism) return morphism as (value: A) => B;
  const hint = canCoerce(to, from) ? 'it goes only the other way' : 'neither lies below the other in a tower';
  throw new InvalidError(`there is no coercion from ${from.name} to ${to.name}: ${hint}`);
}

/** The image of one value under `coercion(from, to)`. */
export function coerce<A, B>(value: A, from: SetCategory<A>, to: SetCategory<B>): B {
  return coercion(from, to)(value);
}
