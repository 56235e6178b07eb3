// How a group is printed, in the answers of both `galois` and `group`.
import { formatPermutation } from '../../domains/groups/cycle-notation.ts';
import type { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { escapeLatex } from '../../foundation/printing/notation.ts';
import type { NamedGroup } from '../../packages/galois/galois-group.ts';

/** The generators in cycle notation. The trivial group has the one generator "()". */
export function generatorTexts({ generators }: PermutationGroup): string[] {
  return generators.length > 0 ? generators.map(formatPermutation) : ['()'];
}

const title = ({ label, name }: NamedGroup): string => (label === null || label === name ? name : `${label}: ${name}`);

/** The name, the main properties and the generators, as lines of text. */
export function groupLines(named: NamedGroup): string[] {
  const { order, even, solvable, transitive, primitive, group } = named;
  const action = primitive ? 'primitive' : transitive ? 'imprimitive' : 'intransitive';
  return [
    title(named),
    `order ${order}, ${even ? 'even' : 'odd'}, ${solvable ? 'solvable' : 'not solvable'}, ${action}`,
    `generators: ${generatorTexts(group).join(', ')}`,
  ];
}

/** The name, the generators and the order, as LaTeX. */
export function groupLatex(named: NamedGroup): string {
  const generators = generatorTexts(named.group).join(',\\ ');
  return `\\text{${escapeLatex(title(named))}} = \\langle ${generators} \\rangle,\\quad |G| = ${named.order}`;
}

/** What JSON answers say of any group. */
export function groupFields(named: NamedGroup): Record<string, unknown> {
  const { label, name, order, even, solvable, transitive, primitive, group } = named;
  const generators = generatorTexts(group);
  return { label, name, order: String(order), degree: group.degree, even, solvable, transitive, primitive, generators };
}
