import { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { checkModuli, rootNames, UniversalDecompositionAlgebra } from '../../domains/triangular/cauchy-moduli.ts';
import { TriangularQuotient } from '../../domains/triangular/triangular-quotient.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { readDefiningPolynomial } from '../../packages/parsing/defining-polynomial.ts';
import { notUsing } from '../../packages/parsing/fresh-variables.ts';
import { parse } from '../../packages/parsing/read.ts';
import { kozenLandauRoot } from '../../packages/perfect-powers/kozen-landau.ts';
import { millerRoot } from '../../packages/perfect-powers/miller.ts';
import { newtonRoot } from '../../packages/perfect-powers/newton.ts';
import { soicherRoot } from '../../packages/perfect-powers/soicher.ts';
import { yunRoot } from '../../packages/perfect-powers/yun.ts';
import { CauchyModuliResolvent } from '../../packages/resolvent/cauchy-moduli-resolvent.ts';
import { arnaudiesMethod } from '../../packages/resolvent/methods/arnaudies.ts';
import { cauchyMethod, type CauchyOptions } from '../../packages/resolvent/methods/cauchy.ts';
import { lagrangeMethod } from '../../packages/resolvent/methods/lagrange.ts';
import { modularMethod } from '../../packages/resolvent/methods/modular.ts';
import { powerSumMethod } from '../../packages/resolvent/methods/power-sums.ts';
import { soicherModularMethod } from '../../packages/resolvent/methods/soicher-modular.ts';
import { soicherMethod } from '../../packages/resolvent/methods/soicher.ts';
import type { ResolventMethod } from '../../packages/resolvent/problem.ts';
import { TunedResolvent } from '../../packages/resolvent/tuned/method.ts';
import { RESOLVENT_WORK } from '../../packages/resolvent/tuned/run.ts';
import { divisionFreeResultant, subresultantAlgorithm } from '../../packages/resultant/resultant.ts';
import { bind, type Binding, bindValue, parts, type Services } from '../binding.ts';
import { bindDomain, Parameter } from '../domain-constructor.ts';
import { type Representation, REPRESENTATIONS } from '../slots/representations.ts';
import {
  RESOLVENT_METHODS,
  RESOLVENT_PACKAGES,
  type ResolventChoices,
  RESULTANT_ALGORITHMS,
  ROOT_ALGORITHMS,
} from '../slots/resolvent.ts';
import { SHARED_WORK } from '../slots/shared-work.ts';

/** What a method that is made of parts needs. */
const PARTS = [parts(REPRESENTATIONS), parts(RESULTANT_ALGORITHMS), parts(ROOT_ALGORITHMS)] as const;

/** The choices, with each name replaced by the part that it is bound to. */
function withParts(
  choices: ResolventChoices,
  [representations, resultants, roots]: Services<typeof PARTS>,
): CauchyOptions & { readonly representation: Representation } {
  const { representation = 'recursive', resultant, root } = choices;
  return {
    ...choices,
    representation: representations.get(representation),
    resultant: resultant === undefined ? undefined : resultants.get(resultant),
    root: root === undefined ? undefined : roots.get(root),
  };
}

const bindMethod = (name: string, method: (options: CauchyOptions) => ResolventMethod): Binding =>
  bind(
    RESOLVENT_METHODS,
    name,
    PARTS,
    (...all) =>
      (choices) =>
        method(withParts(choices, all)),
  );

/** The resolvent methods, the algorithms that they are made of, and the quotients that they compute in. */
export const bindings: readonly Binding[] = [
  // The default: word arithmetic wherever it applies, and else Cauchy moduli, which work over every ring.
  bind(RESOLVENT_METHODS, 'auto', [parts(RESOLVENT_METHODS), ...PARTS], (methods, ...all) => (choices) => {
    // It may never ask for a part, but a wrong name is still an error.
    if (choices.representation ?? choices.resultant ?? choices.root) withParts(choices, all);
    return TunedResolvent(() => methods.get('cauchy')(choices));
  }),
  bindMethod('cauchy', cauchyMethod),
  bindMethod('lagrange', lagrangeMethod),
  bindMethod('soicher', soicherMethod),
  bindMethod('power-sums', powerSumMethod),
  bindMethod('modular', modularMethod),
  bindMethod('soicher-modular', soicherModularMethod),
  bindMethod('arnaudies', arnaudiesMethod),
  ...RESOLVENT_WORK.map((work) => bindValue(SHARED_WORK, work.name, work)),

  bind(RESOLVENT_PACKAGES, 'CauchyModuliResolvent', PARTS, (...all) => (ring, variables, choices = {}) => {
    if (variables.length < 2) throw new InvalidError("list the roots, and then the answer's variable");
    const options = withParts(choices, all);
    const polynomials = options.representation(ring, variables);
    return { ...CauchyModuliResolvent(polynomials, variables.at(-1), options), polynomials };
  }),

  bindValue(RESULTANT_ALGORITHMS, 'subresultant', subresultantAlgorithm),
  bindValue(RESULTANT_ALGORITHMS, 'division-free', divisionFreeResultant),

  bindValue(ROOT_ALGORITHMS, 'miller', millerRoot),
  bindValue(ROOT_ALGORITHMS, 'newton', newtonRoot),
  bindValue(ROOT_ALGORITHMS, 'kozen-landau', kozenLandauRoot),
  bindValue(ROOT_ALGORITHMS, 'yun', yunRoot),
  bindValue(ROOT_ALGORITHMS, 'soicher', soicherRoot),

  bindDomain(
    'TriangularQuotient',
    [Parameter.domain(PolynomialCategory), Parameter.texts('moduli')],
    (P, texts) =>
      TriangularQuotient(
        P,
        texts.map((text) => parse(P, text)),
      ),
    'TriangularQuotient(SparseMultivariatePolynomial(Integer, [x, y]), [x^2 - y, y^3 - 2])',
  ),
  bindDomain(
    'UniversalDecompositionAlgebra',
    [Parameter.domain(CommutativeRing), Parameter.text('polynomial')],
    (R, text) => {
      const [f] = readDefiningPolynomial(R, text);
      checkModuli(R, [f]);
      return UniversalDecompositionAlgebra(notUsing(R, ...rootNames(f.length - 1)), f);
    },
    'UniversalDecompositionAlgebra(Integer, x^3 - x - 1)',
  ),
];
