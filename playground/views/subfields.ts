import { subfields } from 'evariste/async';
import type { Graph } from '../../foundation/printing/graph.ts';
import { copyButtons } from '../copy.ts';
import { diagram } from '../diagram.ts';
import { box, card, hint, html } from '../dom.ts';
import { formula, prose, rowsOf } from '../typeset.ts';
import type { ViewMaker } from './view.ts';

/** The lattice of subfields, or the Galois correspondence. */
export const subfieldsView: ViewMaker = (ask) => {
  const closure = html('input', { type: 'checkbox', onchange: () => ask({ closure: closure.checked ? 'yes' : '' }) });
  return {
    name: 'subfields',
    title: 'Subfields',
    controls: box(
      'controls',
      html('label', {}, closure, 'Closure: the subfields of the splitting field, with their subgroups'),
    ),
    prepare: (question) => (closure.checked = Boolean(question.closure)),
    async answer(question, { options, add }) {
      const answer = await subfields(question.polynomial, { ...options, closure: Boolean(question.closure) });
      const graph = JSON.parse(await answer.graph('json')) as Graph;
      const [heading] = answer.toString().split('\n', 1);
      const lattice = card('Lattice of subfields', copyButtons(answer), hint(prose(`${heading}.`)));
      add(lattice);

      const { element, tools, offer } = await diagram(graph, 'subfields', 'The lattice of subfields', options.signal);
      const [, ...rows] = rowsOf(answer.toLatex());
      const opened = html('div', { className: 'detail', ariaLive: 'polite' });
      const open = offer('node', graph.nodes, (i) =>
        opened.replaceChildren(
          html('h3', {}, `degree ${answer.subfields[i].degree}`),
          formula(rows[i].replaceAll(',\\quad ', ',\\quad\\allowbreak ')),
        ),
      );
      open(Math.min(1, rows.length - 1));
      lattice.querySelector('.tools')!.append(...tools);
      lattice.append(
        element,
        opened,
        hint('Choose a field to see its embedding. Normal fields are tinted, and a number on an edge is its degree.'),
      );
    },
  };
};
