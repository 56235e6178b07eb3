import { difference, type Fixed, log2Modulus } from '../../domains/complex/fixed-point.ts';
import { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { compose, type Permutation } from '../../domains/groups/permutation.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { checkLimit } from '../../foundation/limits.ts';
import { listKey } from '../../foundation/list-key.ts';
import { type Random, seededRandom } from '../../foundation/random.ts';
import type { IntegralModel } from '../galois/numerical/integral-model.ts';
import type { RationalGaloisGroup } from '../galois/rational-galois-group.ts';
import { discriminant } from '../resultant/resultant.ts';
import { ballsOf, computed, type ConjugateNumbers, correctTo, MEASURING_BITS } from './conjugates/conjugates.ts';
import { areDistinct, FieldGenerator } from './conjugates/generator.ts';
import { stemFields } from './conjugates/stem-field.ts';
import { isToReduce, reducedGenerator } from './reduction/reduced-generator.ts';

/** Whether to reduce the fields: by default, up to the degree `REDUCED_DEGREE`. */
export interface FieldOptions extends Control {
  readonly reduce?: boolean;
}

/** The splitting field, whose embeddings are numbered by the elements of the Galois group. */
export interface NormalClosure {
  /** The identity first. */
  readonly elements: readonly Permutation[];
  /** The Galois group, as it permutes the embeddings. Its generators are those of the group on the roots. */
  readonly regular: PermutationGroup;
  readonly generator: FieldGenerator;
  readonly reduced: boolean;
  /** log2 of about the denominator of a root as a polynomial in the generator, at most. */
  readonly logDenominator: number;
  /** The root of its factor's model at each point. */
  readonly roots: readonly { readonly conjugates: ConjugateNumbers; readonly model: IntegralModel }[];
  /** The image of the generator under an element of the group. */
  image(sigma: Permutation): ConjugateNumbers;
}

/** A sum of roots with small weights. */
type Form = readonly (readonly [point: number, weight: bigint])[];

/** So many forms that generate the field are compared. */
const FORMS_COMPARED = 12;
/** After so many forms in vain, the weights and the precision grow. */
const PATIENCE = 24;

/** A form on points that only the identity fixes. The weights alternate in sign, which keeps it small and often even. */
function randomForm(elements: readonly Permutation[], failures: number, random: Random): Form {
  const form: [number, bigint][] = [];
  const range = 1 + Math.floor(failures / PATIENCE) + random.below(2);
  for (let fixing = elements; fixing.length > 1;) {
    const moved = elements[0].filter((point) => fixing.some((g) => g[point] !== point));
    const point = moved[random.below(moved.length)];
    form.push([point, BigInt((form.length % 2 === 0 ? 1 : -1) * (1 + random.below(range)))]);
    fixing = fixing.filter((g) => g[point] === point);
  }
  return form;
}

/** A prime of a denominator divides a difference of conjugates, and differences that recur count once. */
function logDenominatorOf(values: readonly Fixed[], bits: number): number {
  const logs = new Float64Array((values.length * (values.length - 1)) / 2);
  let count = 0;
  for (let i = 0; i < values.length; i++)
    for (let j = 0; j < i; j++) logs[count++] = log2Modulus(difference(values[i], values[j]));
  return (
    2 * logs.sort().reduce((sum, log, k) => (log - logs[k - 1] < 2 ** -36 ? sum : sum + Math.max(0, log - bits)), 0)
  );
}

/** A form in the given numbers that generates the splitting field, and leaves the roots small denominators. */
function primitiveForm(
  numbers: ConjugateNumbers,
  elements: readonly Permutation[],
  control?: Control,
): { conjugates: ConjugateNumbers; logDenominator: number } {
  const random = seededRandom();
  const found = [];
  for (
    let failures = 0, draws = 0;
    found.length === 0 || (found.length < FORMS_COMPARED && draws < 2 * PATIENCE);
    draws++
  ) {
    checkpoint(control, 'primitive element', draws);
    const form = randomForm(elements, failures, random);
    const conjugates = computed(elements.length, (B) => {
      const roots = ballsOf(numbers, B);
      return elements.map((g) =>
        form.reduce((sum, [point, weight]) => B.add(sum, B.multiple(roots[g[point]], weight)), B.zero),
      );
    });
    const bits = MEASURING_BITS << Math.floor(failures / (4 * PATIENCE));
    if (!areDistinct(conjugates, bits)) failures++;
    else found.push({ conjugates, logDenominator: logDenominatorOf(correctTo(conjugates, bits), bits) });
  }
  return found.reduce((a, b) => (b.logDenominator < a.logDenominator ? b : a));
}

/** A number that every prime divides which ramifies in a field made from the roots. */
export const ramifiedIn = (stems: readonly FieldGenerator[]): bigint =>
  stems.reduce((all, { polynomial }) => all * discriminant(Integer, polynomial), 1n);

/** The splitting field. It is refused at once past the limit `splittingDegree`. */
export function normalClosureOf(G: RationalGaloisGroup, options: FieldOptions = {}): NormalClosure {
  checkLimit('splittingDegree', G.order, 'the degree of the splitting field', options.limits);
  const elements = G.group.elements(options.limits);
  const places = new Map(elements.map((g, i) => [listKey(g), i]));
  const placeOf = (g: Permutation): number => places.get(listKey(g))!;
  const onLeft = (sigma: Permutation): Permutation => elements.map((g) => placeOf(compose(sigma, g)));

  // A form in reduced roots is small already, where the field itself is too large to reduce.
  const stems = stemFields(G, options);
  const small = stems.map(({ generator }) =>
    isToReduce(generator.degree, options.reduce) ? reducedGenerator(generator) : generator,
  );
  const { conjugates, logDenominator } = primitiveForm(
    small.flatMap((stem) => stem.conjugates),
    elements,
    options,
  );
  const form = new FieldGenerator(conjugates, onLeft(G.integralRoots().roots.conjugation), options);
  const reduced = isToReduce(elements.length, options.reduce);
  const generator = reduced ? reducedGenerator(form, ramifiedIn(small)) : form;
  const values = stems.flatMap((stem) => stem.generator.conjugates);
  const models = stems.flatMap(({ model, generator }) => generator.conjugates.map(() => model));
  return {
    ...{ elements, generator, reduced, logDenominator },
    regular: new PermutationGroup(elements.length, G.group.generators.map(onLeft), G.order),
    roots: models.map((model, point) => ({ model, conjugates: elements.map((g) => values[g[point]]) })),
    image: (sigma) => elements.map((g) => generator.conjugates[placeOf(compose(g, sigma))]),
  };
}
