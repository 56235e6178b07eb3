import type { PolynomialControl } from '../../categories/polynomials/representation.ts';
import { fromCycles, identity, type Permutation } from '../../domains/groups/permutation.ts';
import { binomial } from '../../domains/numbers/integer-arithmetic.ts';
import {
  type Distributed,
  DistributedMultivariatePolynomial,
} from '../../domains/polynomials/distributed-multivariate-polynomial.ts';
import type { SymmetricRing } from '../../domains/symmetric/symmetric-polynomials.ts';
import { elementaryWeights, monomialCounts } from '../../domains/symmetric/weighted-monomials.ts';
import type { Control } from '../../foundation/control.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { groupedBy } from '../../foundation/grouping.ts';
import { checkLimit, DEFAULT_LIMITS } from '../../foundation/limits.ts';
import type { Expression } from '../../foundation/printing/expression.ts';
import { seededRandom } from '../../foundation/random.ts';
import { evaluate } from '../parsing/evaluate.ts';
import type { Parsed } from '../parsing/parser.ts';
import { valueIn } from '../parsing/read.ts';
import { checkUnexpandedSize } from '../parsing/size.ts';
import { childrenOf, divisorsIn, mentions } from '../parsing/subexpressions.ts';
import { decreasingTerms } from './decreasing-terms.ts';
import { byLeadingTerms } from './leading-terms.ts';
import { type Power, type Product, ProductForms } from './product-form.ts';
import type { SymmetricBases } from './symmetric-bases.ts';

/** Refuses a polynomial that some transposition of neighbours in a set does not fix, and names the first such. */
function checkTranspositions<C>(
  S: SymmetricRing<C>,
  names: readonly string[],
  fixes: (g: Permutation) => boolean,
): void {
  for (const set of S.group.orbits()) {
    const v = set.slice(1).find((w) => !fixes(fromCycles(names.length, [[w - 1, w]])));
    if (v === undefined) continue;
    throw new InvalidError(
      `the polynomial is not symmetric: the transposition (${v},${v + 1}) of ${names[v - 1]} and ${names[v]} changes it`,
    );
  }
}

/** The coordinates of the random point lie below this, so that an accidental symmetry is rare. */
const PROBE_RANGE = 2 ** 24;

/**
 * Converts an expression as it was typed. Its symmetric parts are converted one by one and combined in the elementary
 * polynomials; what is left is kept as a sum of products, of which only the decreasing terms are computed.
 */
class Conversion<C> {
  readonly #bases: SymmetricBases<C>;
  readonly #variables: readonly string[];
  readonly #control: Control | undefined;
  readonly #forms: ProductForms<C>;
  readonly #generators: readonly Permutation[];
  readonly #point: readonly C[];
  /** The values of the names at the random point, and at its images under the generators. */
  readonly #probes: readonly ReadonlyMap<string, C>[];

  constructor(bases: SymmetricBases<C>, variables: readonly string[], control?: Control) {
    const { base: R, group } = bases.ring;
    const random = seededRandom(control?.seed);
    this.#bases = bases;
    this.#variables = variables;
    this.#control = control;
    this.#forms = new ProductForms(DistributedMultivariatePolynomial(R, variables), control?.limits);
    this.#generators = group.generators;
    this.#point = variables.map(() => R.fromInteger(BigInt(random.below(PROBE_RANGE))));
    this.#probes = [identity(group.degree), ...group.generators].map((g) => this.#probe(g));
  }

  of(e: Expression): Distributed<C> {
    const S = this.#bases.ring;
    if (!divisorsIn(e).some((divisor) => mentions(divisor))) {
      if (!this.#looksSymmetric(e)) {
        const value = this.#value(e, this.#probes[0]);
        checkTranspositions(S, this.#variables, (g) => S.base.equals(this.#value(e, this.#probe(g)), value));
      }
      const converted = this.#convert(e);
      if (converted) return converted;
    }
    const p = this.#forms.expand(e);
    checkTranspositions(S, this.#variables, (g) => S.polynomials.equals(S.polynomials.permute(p, g), p));
    return this.#fromProducts([{ cofactor: p, powers: [] }]);
  }

  #probe(g: Permutation): ReadonlyMap<string, C> {
    const moved = this.#variables.map((name, v) => [name, this.#point[g[v]]] as const);
    return new Map([...this.#bases.ring.base.symbols(), ...moved]);
  }

  #value(e: Expression, probe: ReadonlyMap<string, C>): C {
    return evaluate(e, this.#bases.ring.base, (name) => probe.get(name)!);
  }

  /** It only steers: a part that passes must still be proven symmetric. */
  #looksSymmetric(e: Expression): boolean {
    const value = this.#value(e, this.#probes[0]);
    return this.#probes.slice(1).every((probe) => this.#bases.ring.base.equals(this.#value(e, probe), value));
  }

  /** The elementary form, if the expression is proven symmetric. */
  #convert(e: Expression): Distributed<C> | undefined {
    const E = this.#bases.elementaryRing;
    const attempt = (part: Expression): Distributed<C> | undefined =>
      this.#looksSymmetric(part) ? this.#convert(part) : undefined;
    if (!mentions(e)) return E.embed(this.#value(e, this.#probes[0]));
    if (e.kind === 'sum' || e.kind === 'product') {
      const converted = childrenOf(e).map(attempt);
      const left = childrenOf(e).filter((_, k) => !converted[k]);
      const rest = e.kind === 'sum' ? { ...e, terms: left } : { ...e, factors: left };
      const parts = [...converted.filter((part) => part !== undefined), this.#jointly(rest)];
      if (!parts.every((part) => part !== undefined)) return undefined;
      return e.kind === 'sum' ? E.sum(parts) : this.#multiply(parts.map((base) => ({ base, exponent: 1 })));
    }
    const inner = e.kind === 'symbol' ? undefined : attempt(childrenOf(e)[0]);
    if (!inner) return this.#jointly(e);
    if (e.kind === 'power') return this.#multiply([{ base: inner, exponent: Number(e.exponent) }]);
    return e.kind === 'quotient'
      ? E.scale(E.base.recip(this.#value(e.denominator, this.#probes[0]))!, inner)
      : E.neg(inner);
  }

  #jointly(e: Expression): Distributed<C> | undefined {
    const products = [...this.#forms.collected(this.#forms.read(e)).values()];
    if (!this.#forms.isVisiblyInvariant(products, this.#generators)) {
      const expanded = [{ cofactor: this.#forms.expand(e), powers: [] }];
      return this.#forms.isVisiblyInvariant(expanded, this.#generators) ? this.#fromProducts(expanded) : undefined;
    }
    return products.length === 1 && products[0].powers.length > 0
      ? this.#byFamilies(products[0])
      : this.#fromProducts(products);
  }

  /** A product often holds several symmetric ones, or a power of one. Each is far cheaper than the whole. */
  #byFamilies({ cofactor, powers }: Product<C>): Distributed<C> {
    const P = this.#bases.ring.polynomials;
    const families = groupedBy(powers, ({ base, exponent }) => `${exponent};${base.length};${P.totalDegree(base)}`);
    const factors: Power<C>[] = [];
    const left: Power<C>[] = [];
    for (const family of families.values()) {
      const { exponent } = family[0];
      const raised = (k: number): Power<C>[] => family.map(({ base }) => ({ base, exponent: k }));
      const root = (k: number): Product<C>[] => [{ cofactor: P.one, powers: raised(k) }];
      const least = [1, 2].find((k) => k <= exponent && this.#forms.isVisiblyInvariant(root(k), this.#generators));
      if (least) factors.push({ base: this.#fromProducts(root(least)), exponent: Math.floor(exponent / least) });
      if (!least || exponent % least > 0) for (const power of raised(least ? 1 : exponent)) left.push(power);
    }
    return this.#multiply([...factors, { base: this.#fromProducts([{ cofactor, powers: left }]), exponent: 1 }]);
  }

  #fromProducts(products: readonly Product<C>[]): Distributed<C> {
    const S = this.#bases.ring;
    return this.#bases.toElementary(S.sum(products.map((product) => decreasingTerms(S, product, this.#control))));
  }

  /** The product of powers, whose terms are bounded by the choices among theirs, and by the monomials of its weights. */
  #multiply(powers: readonly Power<C>[]): Distributed<C> {
    const E = this.#bases.elementaryRing;
    if (powers.some(({ base, exponent }) => exponent > 0 && E.isZero(base))) return E.zero;
    const limits = this.#control?.limits;
    const factors = powers.filter(({ exponent }) => exponent > 0);
    const choices = factors.reduce(
      (count, { base, exponent }) => count * binomial(base.length + exponent - 1, base.length - 1),
      1n,
    );
    if (choices > (limits?.terms ?? DEFAULT_LIMITS.terms)) {
      const weights = this.#bases.ring.sizes.flatMap(elementaryWeights);
      const [low, high] = [Math.min, Math.max].map((pick) =>
        factors.reduce((sum, { base, exponent }) => {
          const each = base.map(({ exponents }) => exponents.reduce((weight, e, v) => weight + e * weights[v], 0));
          return sum + exponent * each.reduce((a, b) => pick(a, b));
        }, 0),
      );
      checkLimit('degree', high, 'the total degree of the product', limits);
      const monomials = monomialCounts(high, weights)
        .subarray(low)
        .reduce((sum, count) => sum + count);
      const bound = Math.min(monomials, Number(choices));
      checkLimit('terms', bound, 'the bound on the terms of the elementary form', limits);
    }
    return E.product(factors.map(({ base, exponent }) => E.pow(base, exponent)));
  }
}

/**
 * The elementary form of parsed text, without expanding it where its symmetry shows in its shape. `variables` names
 * those of the ring of symmetric polynomials, set after set; any other name must be a symbol of the base. With a
 * representation, the text is expanded and reduced in that.
 */
export function elementaryForm<C>(
  bases: SymmetricBases<C>,
  variables: readonly string[],
  { expression, names }: Parsed,
  control?: PolynomialControl,
): Distributed<C> {
  const { base: R, group, name } = bases.ring;
  if (variables.length !== group.degree)
    throw new InvalidError(`${name} has ${group.degree} variables, not ${variables.length}`);
  const unknown = names.find((name) => !variables.includes(name) && !R.symbols().has(name));
  if (unknown) throw new InvalidError(`${unknown} is unknown: the variables are ${variables.join(', ')}`);
  checkUnexpandedSize(expression, control?.limits);
  if (!control?.representation) return new Conversion(bases, variables, control).of(expression);
  const P = control.representation(R, variables);
  const p = valueIn(P, { expression, names }, { limits: control.limits });
  checkTranspositions(bases.ring, variables, (g) => P.equals(P.permute(p, g), p));
  return bases.elementaryRing.fromTerms(byLeadingTerms(bases.ring, P, p, control));
}
