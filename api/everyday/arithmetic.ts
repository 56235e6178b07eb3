// The jobs whose answer is one polynomial.
import { has } from '../../categories/category.ts';
import type { Terms } from '../../categories/polynomials/monomials.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { GcdDomain } from '../../categories/rings/gcd-domain.ts';
import { DistributedMultivariatePolynomial } from '../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { UnivariatePolynomial } from '../../domains/polynomials/univariate-polynomial.ts';
import { InvalidError, UnsupportedError } from '../../foundation/errors.ts';
import type { Expression } from '../../foundation/printing/expression.ts';
import { toLatex, toText } from '../../foundation/printing/notation.ts';
import { ringNotation } from '../../packages/fields/tower.ts';
import { coefficientsIn, termsIn, valueIn } from '../../packages/parsing/read.ts';
import { discriminant, resultant } from '../../packages/resultant/resultant.ts';
import type { Registry } from '../../registry/registry.ts';
import { type Answer, over, printable } from '../jobs/answer.ts';
import { coefficientRing, Inverses } from '../jobs/coefficient-ring.ts';
import type { CoefficientOptions } from '../jobs/options.ts';
import { inversesIn, readPolynomials, unknownOf } from './reading.ts';

/** An answer that is one value, as text in the field `Name`. */
export type ValueAnswer<Name extends string> = Answer & { readonly [K in Name]: string };

function valueAnswer<Name extends string>(
  name: Name,
  base: CommutativeRing<unknown>,
  value: Expression,
): ValueAnswer<Name> {
  const fields = { [name]: toText(value) } as Record<Name, string>;
  const forms = { toString: () => fields[name], toLatex: () => toLatex(value), toJSON: () => fields };
  return over(base, printable({ ...fields }, forms));
}

/** Multiplies out. A division by letters gives a fraction in lowest terms. */
export function answerExpand(registry: Registry, text: string, options: CoefficientOptions): ValueAnswer<'expanded'> {
  const typed = readPolynomials(registry, [text], options);
  const { ring, letters, parsed } = typed;
  const numbers = coefficientRing(registry, ring, [], inversesIn(typed, []));
  if (inversesIn(typed, letters) !== inversesIn(typed, [])) {
    const K = coefficientRing(registry, ring, letters, inversesIn(typed, letters));
    return valueAnswer('expanded', numbers, K.toExpression(valueIn(K, parsed[0], options)));
  }
  const P = DistributedMultivariatePolynomial(numbers, letters);
  return valueAnswer('expanded', numbers, P.toExpression(termsIn(numbers, letters, parsed[0], options)));
}

/** The gcd in all letters. Its leading coefficient is in normal form: positive over Z, and 1 over a field. */
export function answerGcd(
  registry: Registry,
  texts: readonly string[],
  options: CoefficientOptions,
): ValueAnswer<'gcd'> {
  const typed = readPolynomials(registry, texts, options, true);
  const R = registry.equip(coefficientRing(registry, typed.ring, [], inversesIn(typed, [])));
  if (!has(R, GcdDomain)) {
    throw new UnsupportedError(`${ringNotation(R)} has no gcds; name a field with "modulus", "field" or both`);
  }
  const P = DistributedMultivariatePolynomial<unknown>(R, typed.letters);
  const gcd = (f: Terms<unknown>, g: Terms<unknown>): Terms<unknown> => {
    const bulk = f.length > 0 && g.length > 0 && R.multivariateGcd?.(f, g, options);
    return bulk ? P.fromTerms(bulk) : P.gcd(f, g);
  };
  const all = typed.parsed.map((parsed) => termsIn(R, typed.letters, parsed, options));
  return valueAnswer('gcd', R, P.toExpression(P.normalize(all.reduce(gcd))));
}

/** The ring of `coefficientRing`, in the representation whose long products and quotients are fastest. */
function parameterRing(
  registry: Registry,
  ground: CommutativeRing<unknown>,
  parameters: readonly string[],
  inverses: Inverses,
): CommutativeRing<unknown> {
  if (parameters.length === 0 || inverses === Inverses.all)
    return coefficientRing(registry, ground, parameters, inverses);
  const numbers = coefficientRing(registry, ground, [], inverses);
  return parameters.length === 1
    ? UnivariatePolynomial(numbers, parameters[0])
    : DistributedMultivariatePolynomial(numbers, parameters);
}

/** The texts as polynomials in their unknown, over a ring that holds the other letters. */
function inUnknown(
  registry: Registry,
  texts: readonly string[],
  options: CoefficientOptions,
): [R: CommutativeRing<unknown>, polynomials: Dense<unknown>[]] {
  const typed = readPolynomials(registry, texts, options, true);
  const [x, parameters] = unknownOf(typed, options);
  const R = parameterRing(registry, typed.ring, parameters, inversesIn(typed, parameters));
  return [R, typed.parsed.map((parsed) => coefficientsIn(R, x, parsed, options))];
}

/** The resultant of two polynomials, with respect to their unknown. */
export function answerResultant(
  registry: Registry,
  texts: readonly string[],
  options: CoefficientOptions,
): ValueAnswer<'resultant'> {
  if (texts.length !== 2) throw new InvalidError(`a resultant takes two polynomials, not ${texts.length}`);
  const [R, [f, g]] = inUnknown(registry, texts, options);
  return valueAnswer('resultant', R, R.toExpression(resultant(R, f, g)));
}

/** The discriminant of a polynomial, with respect to its unknown. */
export function answerDiscriminant(
  registry: Registry,
  text: string,
  options: CoefficientOptions,
): ValueAnswer<'discriminant'> {
  const [R, [f]] = inUnknown(registry, [text], options);
  return valueAnswer('discriminant', R, R.toExpression(discriminant(R, f)));
}
