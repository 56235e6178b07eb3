// The ground on which Kummer's theory works: Q(ζ), where ζ is the product of the exp(2πi/p) for some odd primes p.
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { ComplexBalls, leastModulus } from '../../../domains/complex/ball.ts';
import type { ComplexNumber } from '../../../domains/complex/complex-number.ts';
import { onTuples, Orbit } from '../../../domains/groups/orbit.ts';
import type { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { identity, type Permutation } from '../../../domains/groups/permutation.ts';
import { bitLength } from '../../../domains/numbers/integer-arithmetic.ts';
import { factorInteger } from '../../../domains/numbers/integer-factorization.ts';
import { log2Magnitude } from '../../../domains/numbers/magnitude.ts';
import { integerPolynomialProduct } from '../../../domains/numbers/polynomial-product.ts';
import { cyclotomicPolynomial } from '../../factor/integer/cyclotomic.ts';
import type { IntegralModel } from '../../galois/numerical/integral-model.ts';
import type { RationalGaloisGroup } from '../../galois/rational-galois-group.ts';
import { imageOn, singly } from '../../groups/induced-actions.ts';
import { type ConjugateNumbers, correctTo, MEASURING_BITS } from '../conjugates/conjugates.ts';
import type { FieldGenerator } from '../conjugates/generator.ts';
import { stemFields } from '../conjugates/stem-field.ts';

/** An embedding of a field inside the splitting field: an element of the Galois group, which takes ζ to ζ^unit. */
export interface CyclotomicEmbedding {
  readonly sigma: Permutation;
  readonly unit: number;
}

/** The roots of an irreducible polynomial over the roots of unity that they need. */
export interface CyclotomicBase {
  /** The root of the integral model at each of its points. Other points belong to the roots of unity. */
  readonly roots: ReadonlyMap<number, ComplexNumber>;
  readonly model: IntegralModel;
  /** The point of the greatest real root, if there is one. */
  readonly point: number;
  /** The Galois group over Q(ζ). */
  readonly group: PermutationGroup;
  /** For each prime p, the powers of exp(2πi/p). */
  readonly unity: ReadonlyMap<number, ConjugateNumbers>;
  /** The product of the primes, which is the order of ζ. */
  readonly conductor: number;
  /** Those of Q(ζ), the identity first. */
  readonly embeddings: readonly CyclotomicEmbedding[];
}

/** The argument of a non-zero number, to twenty binary places. */
export function argumentOf(z: ComplexNumber): number {
  for (let bits = MEASURING_BITS; ; bits *= 2) {
    const ball = z(bits);
    const excess = BigInt(bitLength(leastModulus(ball)) - 32);
    if (leastModulus(ball) > 0n && excess > 0n) return Math.atan2(Number(ball.im >> excess), Number(ball.re >> excess));
  }
}

/** The k below p for which an angle is 2πk/p. */
export const turnOf = (angle: number, p: number): number => ((Math.round((angle * p) / (2 * Math.PI)) % p) + p) % p;

/** The place of the greatest real conjugate, or else of one with the greatest real part. */
function foremost({ conjugates, conjugation }: FieldGenerator): number {
  const values = correctTo(conjugates, MEASURING_BITS);
  const real = identity(values.length).filter((i) => conjugation[i] === i);
  const among = real.length > 0 ? real : identity(values.length).filter((i) => values[i].im >= 0n);
  return among.reduce((i, j) => (values[j].re > values[i].re ? j : i));
}

const oddPrimesOf = (n: bigint): number[] =>
  factorInteger(n).factors.flatMap(({ factor }) => (factor > 2n ? Number(factor) : []));

/** The ground for the irreducible polynomial with the group G. `groupOf` finds that of its product with cyclotomic ones. */
export function cyclotomicBase(
  G: RationalGaloisGroup,
  groupOf: (f: Dense<bigint>) => RationalGaloisGroup,
): CyclotomicBase {
  const [f, primes] = [G.factors[0], oddPrimesOf(G.order).reverse()];
  const joint =
    primes.length === 0
      ? G
      : groupOf(primes.map(cyclotomicPolynomial).reduce<Dense<bigint>>(integerPolynomialProduct, f));
  const stems = stemFields(joint);
  const stemOf = (g: Dense<bigint>): (typeof stems)[number] => stems[joint.factors.findIndex((h) => `${h}` === `${g}`)];
  const { start, model, generator } = stemOf(f);
  const roots = new Map(generator.conjugates.map((z, i) => [start + i, z]));

  let group = joint.group;
  const [unity, turns, zetas] = [new Map<number, ConjugateNumbers>(), new Map<number, number>(), [] as number[]];
  for (const p of primes) {
    // A greater root of unity may have brought the extension of degree p with it.
    if (imageOn(group, singly([...roots.keys()])).order % BigInt(p) !== 0n) continue;
    const cyclotomic = stemOf(cyclotomicPolynomial(p));
    const powers: ComplexNumber[] = [(bits) => ComplexBalls(bits).one];
    cyclotomic.generator.conjugates.forEach((z, i) => {
      const k = turnOf(argumentOf(z), p);
      powers[k] = z;
      turns.set(cyclotomic.start + i, k);
      if (k === 1) zetas.push(cyclotomic.start + i);
    });
    unity.set(p, powers);
    group = group.stabilizer(zetas.at(-1)!);
  }
  const kept = [...unity.keys()];
  const conductor = kept.reduce((m, p) => m * p, 1);
  const orbit = Orbit.of(joint.group, zetas, onTuples);
  const embeddings = orbit.values.map((images, i) => ({
    sigma: orbit.representative(i),
    unit: identity(conductor + 1).find((u) => u > 0 && kept.every((p, k) => u % p === turns.get(images[k])))!,
  }));
  return { roots, model, point: start + foremost(generator), group, unity, conductor, embeddings };
}

/** Of the coefficients of 1, ζ, ζ², … that give one number, short ones. The p-th roots of unity add up to zero. */
export function shortened(coefficients: readonly bigint[], primes: Iterable<number>): bigint[] {
  const [short, m] = [[...coefficients], coefficients.length];
  for (const p of primes) {
    for (let first = 0; first < m; first += p) {
      const line = identity(p)
        .map((t) => (first + (t * m) / p) % m)
        .sort((a, b) => (b % p) - (a % p));
      const cost = (c: bigint): number =>
        line.reduce((sum, j) => (short[j] === c ? sum : sum + 16 + log2Magnitude(short[j] - c)), 0);
      const costs = line.map((j) => cost(short[j]));
      const best = short[line[costs.indexOf(Math.min(...costs))]];
      for (const j of line) short[j] -= best;
    }
  }
  return short;
}
