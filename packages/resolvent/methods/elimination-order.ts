import type { Control } from '../../../foundation/control.ts';
import { byBlock, type NormalProblem, numbered, orbitSize } from '../normal-problem.ts';

/** One step of Lehobey's Theorem 4.4: the resultant in `variable` is the `power`-th power of a polynomial of `degree`. */
export interface EliminationStep {
  readonly variable: number;
  readonly power: number;
  readonly degree: number;
}

/** How many equally good orders are followed at once. */
const BEAM = 6;

/**
 * The steps that eliminate every variable. Their powers are the indices in the chain of stabilizers of the invariant,
 * found from sizes of orbits: no group is listed. With `renumbering`, each variable is chosen to keep the next degree
 * least, which takes the roots early (Lehobey, 4.7), unless the problem has an order of its own.
 */
export function eliminationSteps<C>(
  problem: NormalProblem<C>,
  renumbering: boolean,
  control?: Control,
): EliminationStep[] {
  const { polynomials, blockOf, eliminationOrder } = problem;
  const terms = numbered(problem.ring, problem.invariant);
  const variables = [...blockOf.keys()];
  const unused = byBlock(problem, variables).map(({ length }, block) => polynomials[block].length - 1 - length);

  interface Chain {
    readonly steps: readonly EliminationStep[];
    readonly orbit: number;
  }
  const degreeOf = ({ steps }: Chain): number => steps.at(-1)?.degree ?? 1;
  function extended(chain: Chain, variable: number): Chain {
    const groups = byBlock(problem, [...chain.steps.map((step) => step.variable), variable]);
    const moved = groups[blockOf[variable]].length;
    const orbit = orbitSize(terms, groups, control);
    const power = (moved * chain.orbit) / orbit;
    const degree = (degreeOf(chain) * (unused[blockOf[variable]] + moved)) / power;
    return { steps: [...chain.steps, { variable, power, degree }], orbit };
  }

  let chains: Chain[] = [{ steps: [], orbit: 1 }];
  for (const next of eliminationOrder ?? variables) {
    const bySet = new Map<string, Chain>();
    for (const chain of chains) {
      const taken = chain.steps.map((step) => step.variable);
      for (const variable of renumbering && !eliminationOrder ? variables.filter((v) => !taken.includes(v)) : [next]) {
        const set = `${[...taken, variable].sort()}`;
        if (!bySet.has(set)) bySet.set(set, extended(chain, variable));
      }
    }
    const ranked = [...bySet.values()].sort((a, b) => degreeOf(a) - degreeOf(b));
    chains = ranked.filter((chain) => degreeOf(chain) === degreeOf(ranked[0])).slice(0, BEAM);
  }
  return [...chains[0].steps];
}
