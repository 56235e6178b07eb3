import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import {
  blocksOfRoots,
  cauchyModuliOfBlocks,
  checkModuli,
  monicOf,
  rootNames,
} from '../../domains/triangular/cauchy-moduli.ts';
import { TriangularQuotient } from '../../domains/triangular/triangular-quotient.ts';
import { toLatex } from '../../foundation/printing/notation.ts';
import type { Registry } from '../../registry/registry.ts';
import { REPRESENTATIONS } from '../../registry/slots/representations.ts';
import { type Answer, over, printable } from '../jobs/answer.ts';
import type { CoefficientOptions } from '../jobs/options.ts';
import { readProblem } from './reading.ts';

/** The options of `moduli`. */
export interface ModuliOptions extends CoefficientOptions {
  readonly representation?: string;
  /** A polynomial in the roots to reduce by the moduli. */
  readonly reduce?: string;
}

/** Cauchy moduli, for each polynomial by rising degree. The i-th is monic in xi, and holds no earlier root. */
export interface ModuliAnswer extends Answer {
  readonly moduli: readonly string[];
  readonly variables: readonly string[];
  /** The normal form of the polynomial given as `reduce`. It is then what the answer prints as. */
  readonly reduced?: string;
}

/** Reads the polynomials and gives their moduli. */
export function answerModuli(registry: Registry, texts: readonly string[], options: ModuliOptions): ModuliAnswer {
  const { ring, polynomials, invariant } = readProblem(registry, texts, options.reduce ?? '0', options);
  checkModuli(ring, polynomials, options.limits);
  const blockOf = blocksOfRoots(polynomials);
  const variables = rootNames(blockOf.length);
  const representation = registry.get(REPRESENTATIONS, options.representation ?? 'recursive');
  const P: PolynomialCategory<unknown, unknown> = representation(ring, variables);
  const monic = polynomials.map((f) => monicOf(ring, f));
  const moduli = cauchyModuliOfBlocks(P, monic, blockOf);
  const reduced =
    options.reduce === undefined ? [] : [TriangularQuotient(P, moduli, 'A').reduce(P.fromTerms(invariant))];

  const fields = {
    moduli: moduli.map(P.format),
    variables,
    ...(reduced.length > 0 && { reduced: P.format(reduced[0]) }),
  };
  const answer = printable(
    { ...fields },
    {
      toString: () => fields.reduced ?? fields.moduli.join('\n'),
      toLatex: () => (reduced.length > 0 ? reduced : moduli).map((p) => toLatex(P.toExpression(p))).join(' \\\\\n'),
      toJSON: () => fields,
    },
  );
  return over(ring, answer);
}
