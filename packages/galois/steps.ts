import type { Graph } from '../../foundation/printing/graph.ts';

/** One step of a proof. Methods add fields of their own that hold the evidence as data. */
export interface GaloisStep {
  /** What the step rests on, such as `cycle type`, `discriminant`, `invariant` or `resolvent factor`. */
  readonly by: string;
  /**
   * `confirmed`: the Galois group lies in `subgroup`. `excluded`: it lies in no conjugate of it within `group`.
   * `noted`: a fact on the way; with a `group`, a descent starts there.
   */
  readonly outcome: 'confirmed' | 'excluded' | 'noted';
  /** The group that was known to hold the Galois group. */
  readonly group?: string;
  readonly subgroup?: string;
  /** The step in words. */
  readonly reason: string;
  /** Present, and false, on a step whose proof was skipped. */
  readonly proven?: false;
  readonly [evidence: string]: unknown;
}

/** Whether every step has its proof. */
export const isProven = (steps: readonly GaloisStep[]): boolean => steps.every(({ proven }) => proven !== false);

/** The proof in words, one numbered line for each step. */
export function explainSteps(steps: readonly GaloisStep[]): string {
  const width = String(steps.length).length;
  return steps
    .map(
      ({ reason, proven }, i) => `${String(i + 1).padStart(width)}. ${proven === false ? '[unproven] ' : ''}${reason}`,
    )
    .join('\n');
}

/** A subgroup's name may end in the letter of its class, as "8T15 (b)". */
const isNamed = (node: string | undefined, group: string): boolean => node?.replace(/ \(\w\)$/, '') === group;

/** The descent as a tree: an edge from each group to each subgroup that was tested, with the kind of evidence. */
export function descentGraph(steps: readonly GaloisStep[]): Graph {
  const nodes: string[] = [];
  const edges: Graph['edges'][number][] = [];
  let current = -1;
  for (const { by, outcome, group, subgroup, proven, reason } of steps) {
    if (group !== undefined && (outcome === 'noted' || !isNamed(nodes[current], group))) {
      // A descent goes on where it was left for that of a subfield.
      const left = outcome === 'noted' ? -1 : nodes.findLastIndex((node) => isNamed(node, group));
      current = left >= 0 ? left : nodes.push(group) - 1;
    }
    if (subgroup === undefined || outcome === 'noted' || current < 0) continue;
    const to = nodes.push(subgroup) - 1;
    const label = `${proven === false ? 'likely' : outcome} by ${by}`;
    edges.push({ from: current, to, label, reason, style: outcome === 'confirmed' ? 'bold' : 'dashed' });
    if (outcome === 'confirmed') current = to;
  }
  return { nodes, edges };
}
