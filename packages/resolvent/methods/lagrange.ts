import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Control } from '../../../foundation/control.ts';
import {
  dividesFreely,
  elimination,
  type EliminationOptions,
  independentModuli,
  inFirstVariables,
  ringOfRoots,
} from '../elimination/elimination.ts';
import type { NormalProblem } from '../normal-problem.ts';
import type { ResolventMethod } from '../problem.ts';
import { overAnyRing } from '../rings/dividing-ring.ts';
import { checkFreeTuples, methodOf } from './method.ts';

/** A way for roots to coincide: variable `v` becomes `images[v]`. `weight` is the Möbius function of that partition. */
interface Coincidence {
  readonly images: readonly number[];
  readonly weight: number;
}

/** Every partition of the variables into classes within blocks. The classes of a block take its first variables. */
function coincidences(blockOf: readonly number[]): Coincidence[] {
  let found: Coincidence[] = [{ images: [], weight: 1 }];
  for (const block of blockOf) {
    const first = blockOf.indexOf(block);
    found = found.flatMap(({ images, weight }) => {
      const fresh = Math.max(first - 1, ...images) + 1;
      return Array.from({ length: fresh - first + 1 }, (_, i) => {
        const members = images.filter((image) => image === first + i).length;
        return { images: [...images, first + i], weight: members === 0 ? weight : -members * weight };
      });
    });
  }
  return found;
}

/**
 * Iterated resultants with f multiply y - θ over all tuples of roots, equal ones included. The parasitic factors are
 * such products for θ with variables identified, and Möbius inversion says to what power each is divided out.
 */
function byIteratedResultants<C>(problem: NormalProblem<C>, options: EliminationOptions, control?: Control): Dense<C> {
  const { degree, blockOf } = problem;
  const variables = [...blockOf.keys()];
  checkFreeTuples('lagrange', problem, variables);
  const P = ringOfRoots(problem, options);
  const E = elimination(P, independentModuli(P, problem), options, control);
  const theta = inFirstVariables(P, problem.invariant);

  const distinct = new Map<string, { invariant: unknown; left: number[]; exponent: number }>();
  for (const { images, weight } of coincidences(blockOf)) {
    const invariant = P.permute(theta, images);
    // A class of equal roots is eliminated when its first member is due.
    const left = [...new Set((problem.eliminationOrder ?? variables).map((v) => images[v]))];
    const key = `${left}: ${P.format(invariant)}`;
    distinct.set(key, { invariant, left, exponent: weight + (distinct.get(key)?.exponent ?? 0) });
  }
  const factors = [...distinct.values()].map(({ invariant, left, exponent }, i) => {
    E.stage('iterated resultants', i, distinct.size);
    const base = left.reduce((v, variable) => E.resultant(v, variable, degree), E.linear(E.element(invariant), degree));
    return { base, exponent };
  });
  const power = E.product(factors, degree);
  return E.retract(E.root(power, power.degree / degree, degree));
}

/** Lagrange's method: iterated resultants, with the parasitic factors divided out. */
export function lagrangeMethod(options: EliminationOptions = {}): ResolventMethod {
  return methodOf(
    overAnyRing((problem, control) => byIteratedResultants(problem, options, control), dividesFreely(options)),
  );
}
