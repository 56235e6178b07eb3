import type { Dense } from '../../categories/rings/capabilities.ts';
import type { Factorizer } from './stage.ts';
import type { FactorAssumption, FactorGuidance, FactorNode, FactorState } from './state.ts';

/** The name by which a saved factorization is known. */
export const FORMAT = 'evariste-factorization';
/** The version of the format that is written. */
export const VERSION = 1;

/** How a domain's constants are written in a file: as integers. */
export interface Codec<T> {
  /** The size of the field, or 0 for Z. */
  readonly modulus: bigint;
  write(c: T): bigint;
  read(n: bigint): T;
}

/** A node in a file. Every field is a claim, to be proven again. */
export interface SavedNode {
  readonly polynomial: readonly string[];
  /** Its exponent in its parent. */
  readonly multiplicity: number;
  readonly squareFree?: boolean;
  /** In hexadecimal. */
  readonly degrees: string;
  readonly least: number;
  readonly most: number;
  /** By the name of the stage. */
  readonly work: Readonly<Record<string, unknown>>;
  readonly decomposition?: { readonly outer: SavedNode; readonly inner: readonly string[] };
  readonly factors: readonly SavedNode[];
}

/** The question, and how far the answer has come. */
export interface SavedState {
  readonly modulus: string;
  readonly variable: string;
  /** The polynomial as it was given is this over `denominator`. */
  readonly polynomial: readonly string[];
  readonly denominator: string;
  readonly guidance: Omit<FactorGuidance<never>, 'wants'>;
  readonly assumptions?: readonly FactorAssumption[];
  readonly steps: number;
  readonly tree: SavedNode;
}

/** Two lanes of FNV-1a. It shows damage to the question itself, which no mathematics could. */
export function checksum(state: unknown): string {
  const text = JSON.stringify(state) ?? '';
  let [a, b] = [0x811c9dc5, 0x1b873593];
  for (let i = 0; i < text.length; i++) {
    a = Math.imul(a ^ text.charCodeAt(i), 0x01000193);
    b = Math.imul(b ^ text.charCodeAt(i) ^ (a >>> 15), 0x01000193);
  }
  return [a, b].map((lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('');
}

/** The state as one line of JSON. */
export function saveState<T>(
  { ring: R, stages }: Factorizer<T>,
  codec: Codec<T>,
  variable: string,
  state: FactorState<T>,
): string {
  const written = (f: Dense<T>): string[] => f.map((c) => `${codec.write(c)}`);
  const saved = (node: FactorNode<T>): SavedNode => {
    const parent = node.parent === undefined ? undefined : state.nodes[node.parent];
    // A decomposition that came from the parent's comes back with it.
    const outer = node.decomposition && state.nodes[node.decomposition.outer];
    const isOwn = outer !== undefined && outer.parent === undefined;
    return {
      polynomial: written(node.polynomial),
      multiplicity: node.multiplicity / (parent?.multiplicity ?? 1),
      squareFree: node.squareFree,
      degrees: node.degrees.toString(16),
      least: node.least,
      most: node.most,
      work: Object.fromEntries(stages.map((stage) => [stage.name, stage.save?.(node)])),
      decomposition: isOwn ? { outer: saved(outer), inner: written(node.decomposition!.inner) } : undefined,
      factors: node.children.map((id) => saved(state.nodes[id])),
    };
  };
  const { wants, ...guidance } = state.guidance;
  const body: SavedState = {
    modulus: `${codec.modulus}`,
    variable,
    polynomial: written(state.nodes[0].polynomial.map((c) => R.mul(state.unit, c))),
    denominator: `${codec.write(state.denominator)}`,
    guidance,
    assumptions: state.assumptions,
    steps: state.steps,
    tree: saved(state.nodes[0]),
  };
  return JSON.stringify({ format: FORMAT, version: VERSION, checksum: checksum(body), state: body });
}
