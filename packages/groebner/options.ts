import type { PolynomialControl } from '../../categories/polynomials/representation.ts';
import { InvalidError } from '../../foundation/errors.ts';

/** What the functions on Gröbner bases take. A `representation` selects `buchberger`, under the order of the given ring. */
export interface GroebnerOptions extends PolynomialControl {
  /** `f4`, the default, reduces by matrices in tables of its own. `buchberger` computes with the ring's operations. */
  readonly algorithm?: 'f4' | 'buchberger';
}

/** Whether the options ask for the ring's own operations. Options that contradict each other are refused. */
export function computesInRing({ representation, algorithm }: GroebnerOptions = {}): boolean {
  if (algorithm === undefined) return representation !== undefined;
  if (algorithm !== 'f4' && algorithm !== 'buchberger') throw new InvalidError('"algorithm" must be f4 or buchberger');
  if (algorithm === 'f4' && representation) throw new InvalidError('f4 uses no representation; buchberger uses any');
  return algorithm === 'buchberger';
}
