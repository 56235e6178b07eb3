import { isSquareFree } from '../../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../../categories/rings/capabilities.ts';
import { UnsupportedError } from '../../../../foundation/errors.ts';
import type { TransitiveGroup } from '../../../groups/transitive-group.ts';
import { equationOf } from '../equation.ts';
import { Inquiry } from '../inquiry.ts';
import { integerReader } from '../specialisation/places.ts';
import {
  differInEvenPart,
  examineDiscriminant,
  examineEvenPart,
  parityOf,
  splitsWithSquareRoot,
} from './discriminants.ts';
import { partialFactorization, type PartialFactorization } from './partial-factorization.ts';
import { type FactorSignature, predictedFactors } from './signatures.ts';
import { type TestClass, testClasses } from './test-classes.ts';

/** Tests dearer than this wait for the discriminant field. Over other fields than Q they are out of reach. */
const MODEST_COST = 200;

type Trait = Exclude<keyof FactorSignature, 'degree'>;

/** Splitting takes a norm with very long coefficients, so it is asked only when nothing else is left. */
const CHEAP_TRAITS: readonly Trait[] = ['parity', 'group'];

const showing =
  (traits: readonly Trait[]) =>
  (factors: FactorSignature[]): string =>
    String(factors.map((factor) => `${factor.degree} ${traits.map((trait) => factor[trait])};`).sort());

/** The hunt of Arnaudiès and Valibouze: absolute resolvents, whose factors rule out candidates. */
export class ResolventHunt<C> {
  readonly #inquiry: Inquiry<C>;
  /** Up to a square. */
  #discriminant: C;
  readonly #matrix = new Map<string, FactorSignature[]>();
  readonly #tests: readonly TestClass[];

  /** It opens with the cheapest resolvent of all, y^2 - discriminant. */
  constructor(inquiry: Inquiry<C>) {
    this.#inquiry = inquiry;
    this.#tests = testClasses(inquiry.equation);
    this.#discriminant = examineDiscriminant(inquiry);
  }

  /** Runs the cheapest test that tells some candidates apart, until one is left. */
  finish(): void {
    const inquiry = this.#inquiry;
    const isQ = integerReader(inquiry.equation.field) !== undefined;
    const cheapest = (
      most: number,
      traits: readonly Trait[],
    ): { test: TestClass; traits: readonly Trait[] } | undefined => {
      const test = this.#tests.find((test) => test.cost <= most && this.#differ(test, showing(traits)));
      return test && { test, traits };
    };
    while (inquiry.isOpen) {
      let next = cheapest(MODEST_COST, CHEAP_TRAITS);
      if (!next && isQ && differInEvenPart(inquiry.candidates)) {
        this.#discriminant = examineEvenPart(inquiry, this.#discriminant);
        continue;
      }
      if (isQ) next ??= cheapest(Infinity, CHEAP_TRAITS) ?? cheapest(Infinity, ['splitting']);
      if (!next) {
        const labels = inquiry.candidates.map(({ label }) => label).join(', ');
        throw new UnsupportedError(
          `the group is one of ${labels}, and no resolvent within reach over this field tells which; over Q, the method stauduhar does`,
        );
      }
      this.examineFactors(next.test, this.factor(next.test), next.traits);
    }
  }

  /** Makes the test's resolvent separable, and factors it only as far as it takes to know the degrees. */
  factor(test: TestClass): PartialFactorization<C> {
    const inquiry = this.#inquiry;
    const { equation } = inquiry;
    const resolvent = inquiry.separation.find(([transformation]) => {
      const attempt = test.resolvent(equation, transformation);
      return isSquareFree(equation.field, attempt) ? attempt : undefined;
    });
    const factorization = partialFactorization(equation, resolvent);
    const partitionFor = (G: TransitiveGroup): number[] => this.#predicted(G, test).map(({ degree }) => degree);
    const possible = new Map(inquiry.candidates.map((G) => [String(partitionFor(G)), partitionFor(G)]));
    const partition = factorization.decide([...possible.values()]);
    const { subject, ...evidence } = inquiry.describe(test.name, resolvent);
    const reason = `For ${subject}, the factors have the degrees ${partition.join(', ')}.`;
    inquiry.learn(
      { by: 'partition', ...evidence, partition, reason },
      (G) => String(partitionFor(G)) === String(partition),
    );
    return factorization;
  }

  /** Looks further at those factors about which the candidates disagree. */
  examineFactors(test: TestClass, factorization: PartialFactorization<C>, asked = CHEAP_TRAITS): void {
    const inquiry = this.#inquiry;
    const traits = {
      parity: { words: 'The parity of', of: (h: Dense<C>) => parityOf(inquiry.equation.field, h, this.#discriminant) },
      group: { words: 'The group of', of: (h: Dense<C>) => this.#group(h) },
      splitting: {
        words: 'Whether the square root of the discriminant splits',
        of: (h: Dense<C>) => splitsWithSquareRoot(inquiry.equation.field, h, this.#discriminant),
      },
    };
    const degrees = new Set(this.#predicted(inquiry.candidates[0], test).map(({ degree }) => degree));
    for (const trait of asked) {
      for (const degree of degrees) {
        const aspect = (factors: FactorSignature[]): string =>
          factors
            .flatMap((factor) => (factor.degree === degree ? [factor[trait]] : []))
            .sort()
            .join(', ');
        if (!this.#differ(test, aspect)) continue;
        const { words, of } = traits[trait];
        const found = factorization
          .factorsOfDegree(degree)
          .map((h) => of(h))
          .sort()
          .join(', ');
        const step = { by: `${trait} of factors`, degree: (trait === 'splitting' ? 2 : 1) * degree, found };
        const reason = `${words} each factor of degree ${degree}: ${found}.`;
        inquiry.learn({ ...step, reason }, (G) => aspect(this.#predicted(G, test)) === found);
      }
    }
  }

  /** One entry of the partition matrix. */
  #predicted(G: TransitiveGroup, test: TestClass): FactorSignature[] {
    const key = `${G.label} ${test.degree} ${test.name}`;
    if (!this.#matrix.has(key)) this.#matrix.set(key, predictedFactors(G.group, test.stabilizer));
    return this.#matrix.get(key)!;
  }

  #differ(test: TestClass, aspect: (factors: FactorSignature[]) => string): boolean {
    const [first, ...others] = this.#inquiry.candidates;
    return others.some((G) => aspect(this.#predicted(G, test)) !== aspect(this.#predicted(first, test)));
  }

  #group(factor: Dense<C>): string {
    const { field: K, control } = this.#inquiry.equation;
    const inner = new Inquiry(equationOf(K, factor, control));
    new ResolventHunt(inner).finish();
    return inner.candidates[0].label;
  }
}
