import { UnsupportedError } from '../../../categories/foundation/errors.ts';
import { isSquareFree } from '../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Field } from '../../../categories/rings/field.ts';
import { integralForm } from '../../../categories/rings/integral-form.ts';
import type { TransitiveGroup } from '../../groups/transitive-group.ts';
import { discriminant } from '../../resultant/resultant.ts';
import { equationOf, irreducibleFactors } from '../equation.ts';
import { Inquiry } from '../inquiry.ts';
import { type PartialFactorization, partialFactorization } from './partial-factorization.ts';
import { type FactorSignature, foretoldFactors, type Parity } from './signatures.ts';
import { type TestClass, testClasses } from './test-classes.ts';

/** The discriminant, up to a square. */
function discriminantOf<C>(K: Field<C>, f: Dense<C>): C {
  const { base, commonDenominator, fraction } = integralForm(K);
  return fraction(discriminant(base, commonDenominator(f).numerators), base.one);
}

const isSquare = <C>(K: Field<C>, c: C): boolean => irreducibleFactors(K, [K.neg(c), K.zero, K.one])[0].length === 2;

/** The hunt of Arnaudiès and Valibouze: absolute resolvents, whose factors rule out candidates. */
export class ResolventHunt<C> {
  readonly #inquiry: Inquiry<C>;
  readonly #discriminant: C;
  readonly #matrix = new Map<string, FactorSignature[]>();
  #tests: readonly TestClass[] | undefined;

  /** It opens with the cheapest resolvent of all, y^2 - discriminant. */
  constructor(inquiry: Inquiry<C>) {
    const { field: K, polynomial } = inquiry.equation;
    this.#inquiry = inquiry;
    this.#discriminant = discriminantOf(K, polynomial);
    const even = isSquare(K, this.#discriminant);
    const reason = `The discriminant is ${even ? '' : 'not '}a square.`;
    inquiry.learn({ by: 'discriminant', degree: 2, reason }, (G) => G.group.isEven() === even);
  }

  /** The cheapest test, of a degree below `bound`, whose factors can tell some of the candidates apart. */
  cheapest(bound: number = Infinity): TestClass | undefined {
    this.#tests ??= testClasses(this.#inquiry.equation.degree);
    const aspect = (factors: FactorSignature[]): string => String(factors.map((f) => JSON.stringify(f)).sort());
    return this.#tests.find((test) => test.degree < bound && this.#differ(test, aspect));
  }

  /** Runs tests until one candidate is left. */
  finish(): void {
    while (this.#inquiry.isOpen) {
      const test = this.cheapest();
      if (!test) {
        const labels = this.#inquiry.candidates.map(({ label }) => label).join(', ');
        throw new UnsupportedError(
          `no resolvent within reach tells ${labels} apart; over Q, the method stauduhar does`,
        );
      }
      this.examineFactors(test, this.factor(test));
    }
  }

  /** Makes the test's resolvent separable, and factors it only as far as it takes to know the degrees. */
  factor(test: TestClass): PartialFactorization<C> {
    const inquiry = this.#inquiry;
    const { equation } = inquiry;
    const resolvent = inquiry.separation.find((transformation) => {
      const attempt = test.resolvent(equation, transformation);
      return isSquareFree(equation.field, attempt) ? attempt : undefined;
    });
    const factorization = partialFactorization(equation, resolvent);
    const partitionFor = (G: TransitiveGroup): number[] => this.#foretold(G, test).map(({ degree }) => degree);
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

  /** Finds the parities, then the groups, of those factors about which the candidates disagree. */
  examineFactors(test: TestClass, factorization: PartialFactorization<C>): void {
    const inquiry = this.#inquiry;
    const degrees = new Set(this.#foretold(inquiry.candidates[0], test).map(({ degree }) => degree));
    for (const trait of ['parity', 'group'] as const) {
      for (const degree of degrees) {
        const aspect = (factors: FactorSignature[]): string =>
          factors
            .flatMap((factor) => (factor.degree === degree ? [factor[trait]] : []))
            .sort()
            .join(', ');
        if (!this.#differ(test, aspect)) continue;
        const found = aspect(
          factorization
            .factorsOfDegree(degree)
            .map((h) => (trait === 'parity' ? { degree, parity: this.#parity(h) } : { degree, group: this.#group(h) })),
        );
        const reason = `The ${trait} of each factor of degree ${degree}: ${found}.`;
        inquiry.learn(
          { by: `${trait} of factors`, degree: test.degree, factorDegree: degree, found, reason },
          (G) => aspect(this.#foretold(G, test)) === found,
        );
      }
    }
  }

  /** One entry of the partition matrix. */
  #foretold(G: TransitiveGroup, test: TestClass): FactorSignature[] {
    const key = `${G.label} ${test.degree} ${test.name}`;
    if (!this.#matrix.has(key)) this.#matrix.set(key, foretoldFactors(G.group, test.stabilizer));
    return this.#matrix.get(key)!;
  }

  #differ(test: TestClass, aspect: (factors: FactorSignature[]) => string): boolean {
    const [first, ...others] = this.#inquiry.candidates;
    return others.some((G) => aspect(this.#foretold(G, test)) !== aspect(this.#foretold(first, test)));
  }

  #parity(factor: Dense<C>): Parity {
    const { field: K } = this.#inquiry.equation;
    const d = discriminantOf(K, factor);
    return isSquare(K, d) ? 'even' : isSquare(K, K.mul(d, this.#discriminant)) ? 'as the polynomial' : 'odd';
  }

  #group(factor: Dense<C>): string {
    const { field: K, control } = this.#inquiry.equation;
    const inner = new Inquiry(equationOf(K, factor, control));
    new ResolventHunt(inner).finish();
    return inner.candidates[0].label;
  }
}
