// The steps are seeded, so their number is the whole state: a link can hold it, and undoing is asking for one fewer.
import { factor, UnsupportedError } from 'evariste/async';
import { knowledgeLines } from '../../api/factor/knowledge.ts';
import type { Graph } from '../../foundation/printing/graph.ts';
import { copyButtons } from '../copy.ts';
import { diagram } from '../diagram.ts';
import { box, button, card, hint, html } from '../dom.ts';
import { formula, prose } from '../typeset.ts';
import type { Sheet, ViewMaker } from './view.ts';

const ALL_STEPS = Number.MAX_SAFE_INTEGER;

/** A line such as "yun: f0 is square-free", as a term and its description. */
function entry(line: string, className: string = ''): HTMLElement {
  const [, term = '', description] = /^(?:([^:=]+): )?(.*)$/s.exec(line)!;
  return box(className, html('dt', {}, term), html('dd', {}, prose(description)));
}

/** Where there are no steps to take, there may still be factors. */
async function factorAtOnce(polynomial: string, { options, add }: Sheet): Promise<void> {
  const answer = await factor(polynomial, options);
  const why = hint('Only a polynomial in one variable, over the rationals or a finite field, is factored in steps.');
  add(card('Irreducible factors', copyButtons(answer), formula(answer.toLatex()), why));
}

/** The interactive factorizer. */
export const factorizerView: ViewMaker = (ask) => {
  let [taken, isFinished] = [0, false];
  const goTo = (steps: number): void => ask({ steps: steps === ALL_STEPS ? 'all' : `${steps || ''}` });
  // A disabled button would lose the focus.
  const forward = [
    button('Step', () => isFinished || goTo(taken + 1), 'primary'),
    button('Finish', () => isFinished || goTo(ALL_STEPS)),
  ];
  const back = [button('Undo', () => taken > 0 && goTo(taken - 1)), button('Start again', () => taken > 0 && goTo(0))];
  const count = html('output');
  function showPosition(steps: number, isLast: boolean): void {
    [taken, isFinished] = [steps, isLast];
    for (const control of forward) control.ariaDisabled = `${isFinished}`;
    for (const control of back) control.ariaDisabled = `${taken === 0}`;
    count.value = `${isFinished ? 'finished at ' : ''}step ${taken}`;
  }

  return {
    name: 'factorizer',
    title: 'Factorizer',
    controls: box('controls', forward[0], back[0], forward[1], back[1], count),
    prepare({ steps = '' }) {
      showPosition(steps === 'all' ? taken : /^\d{1,15}$/.test(steps) ? Number(steps) : 0, false);
    },
    async answer({ polynomial, steps }, { options, add }) {
      const traced = { ...options, trace: true };
      const wanted = steps === 'all' ? ALL_STEPS : taken;
      const now = await factor(polynomial, { ...traced, steps: wanted, known: true, graph: 'json' }).catch(
        (error: unknown) => {
          if (!(error instanceof UnsupportedError)) throw error;
        },
      );
      if (!now) {
        showPosition(0, true);
        return factorAtOnce(polynomial, { options, add });
      }
      const reached = now.known!.steps;
      const before = await factor(polynomial, { ...traced, steps: Math.max(reached - 1, 0) });
      const tree = await diagram(JSON.parse(now.graph!) as Graph, 'factors', 'The tree of factors', options.signal);
      showPosition(reached, now.finished!);

      const [, ...known] = knowledgeLines(now.known!);
      const learned = now.trace!.map((line, i) => entry(line, i >= before.trace!.length ? 'fresh' : ''));
      const product = { ...now, toString: () => now.toString().split('\n')[0], toLatex: now.toLatex };
      add(
        card(isFinished ? 'Irreducible factors' : 'Factors so far', copyButtons(product), formula(now.toLatex())),
        box(
          'columns',
          box(
            'stack',
            card('What is known', [], html('dl', {}, ...known.map((line) => entry(line)))),
            card('What each stage learned', [], box('log', html('dl', {}, ...learned))),
          ),
          card('Tree of factors', tree.tools, tree.element),
        ),
      );
    },
  };
};
