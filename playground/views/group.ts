import { galoisGroup, type Remote } from 'evariste/async';
import type { GaloisAnswer } from '../../api/galois/answer.ts';
import { complexText, type Decimals } from '../../domains/complex/notation.ts';
import type { Graph } from '../../foundation/printing/graph.ts';
import { rootsPicture } from '../../pictures/roots.ts';
import { copyButton, copyButtons, saveButton } from '../copy.ts';
import { diagram } from '../diagram.ts';
import { box, button, card, hint, html, svgNode } from '../dom.ts';
import { failure } from '../failure.ts';
import { formula, prose } from '../typeset.ts';
import type { ViewMaker } from './view.ts';

type Group = Remote<GaloisAnswer>;

function nameCard(group: Group): HTMLElement {
  const { label, name, order, even, solvable, transitive, primitive, proven, base } = group;
  const facts = [
    `order ${order}`,
    solvable ? 'solvable' : 'not solvable',
    even ? 'even' : 'odd',
    primitive ? 'primitive' : transitive ? 'imprimitive' : 'intransitive',
    proven ? 'proven' : 'not proven',
  ];
  // The answer's formula ends in the familiar name.
  const structure = group.toLatex().split(',\\quad ').at(-1)!;
  return card(
    'Galois group',
    copyButtons(group),
    box('headline', formula(structure), hint(label === null ? name : label, ' over ', prose(`${base}`))),
    html('ul', { className: 'facts' }, ...facts.map((fact) => html('li', {}, fact))),
  );
}

function rootsCard(generators: readonly string[], roots: readonly Decimals[] | undefined): HTMLElement {
  if (!roots) {
    const list = box('choices', ...generators.map((generator) => html('code', {}, generator)));
    return card('Generators', [], list, hint('Roots are drawn over Q, up to degree 64.'));
  }
  const plane = box('plane');
  let chosen = 0;
  const choices = generators.map((generator, i) => button(generator, () => choose(i), 'chip permutation'));
  function choose(position: number): void {
    chosen = position;
    choices.forEach((choice, i) => (choice.ariaPressed = `${i === position}`));
    try {
      plane.replaceChildren(Object.assign(svgNode(rootsPicture(roots!, generators[position])), { role: 'img' }));
    } catch (error) {
      plane.replaceChildren(failure(error));
    }
  }
  choose(0);
  const values = roots.map((root, i) => html('li', {}, prose(`x${i + 1} ≈ ${complexText(root)}`)));
  return card(
    'Roots and generators',
    [saveButton('roots', () => rootsPicture(roots, generators[chosen]))],
    box('choices', ...choices),
    plane,
    html('details', {}, html('summary', {}, 'The roots in decimals'), html('ul', { className: 'lines' }, ...values)),
  );
}

async function descentCard(group: Group, signal: AbortSignal): Promise<HTMLElement> {
  const graph = JSON.parse(await group.graph('json')) as Graph;
  const reasons = group.steps.map(({ reason }) => reason);
  const copy = copyButton('Copy proof', () => reasons.join('\n'));
  const proof = html('ol', { className: 'lines' }, ...reasons.map((reason) => html('li', {}, prose(reason))));
  const { nodes, edges } = graph;
  if (edges.length === 0) return card('Proof', [copy], proof);

  const { element, tools, offer } = await diagram(graph, 'descent', 'The descent', signal);
  const opened = html('div', { className: 'detail', ariaLive: 'polite' });
  const names = edges.map(({ from, to, label }) => `${nodes[from]} to ${nodes[to]}: ${label}`);
  const open = offer('edge', names, (i) => opened.replaceChildren(html('h3', {}, names[i]), prose(edges[i].reason!)));
  open(
    Math.max(
      edges.findLastIndex(({ style }) => style === 'bold'),
      0,
    ),
  );
  return card(
    'Descent',
    [copy, ...tools],
    hint('Each edge tests a subgroup. Choose one to open its proof.'),
    element,
    opened,
    html('details', {}, html('summary', {}, 'The whole proof'), proof),
  );
}

/** The group, its action on the roots, and the descent that proves it. */
export const groupView: ViewMaker = () => ({
  name: 'group',
  title: 'Group',
  async answer({ polynomial }, { options, add }) {
    const group = await galoisGroup(polynomial, options);
    const columns = box('columns', box('stack', nameCard(group), rootsCard(group.generators, group.roots)));
    add(columns);
    columns.append(await descentCard(group, options.signal));
  },
});
