import { factor, resolvent } from 'evariste/async';
import { copyButtons } from '../copy.ts';
import { card, hint, html } from '../dom.ts';
import { warningsOf } from '../failure.ts';
import { formula, prose } from '../typeset.ts';
import type { ViewMaker } from './view.ts';

const FIRST_INVARIANT = 'x1 + x2';

/** The resolvent for a typed invariant, and its factors. */
export const resolventView: ViewMaker = (ask) => {
  const input = html('input', {
    id: 'invariant',
    type: 'text',
    spellcheck: false,
    autocomplete: 'off',
    autocapitalize: 'off',
  });
  const onsubmit = (event: Event): void => {
    event.preventDefault();
    ask({ invariant: input.value });
  };
  const label = html('label', { htmlFor: input.id }, prose('Invariant in the roots x1, x2, …'));
  return {
    name: 'resolvent',
    title: 'Resolvent',
    controls: html('form', { className: 'controls', onsubmit }, label, input, html('button', {}, 'Find the resolvent')),
    prepare: ({ invariant }) => (input.value = invariant || FIRST_INVARIANT),
    async answer({ polynomial, invariant }, { options, add }) {
      const answer = await resolvent(polynomial, invariant || FIRST_INVARIANT, options);
      const meaning = `Its degree is ${answer.degree}. Its roots are the values of the invariant, as the roots are permuted in every way.`;
      add(card('Resolvent', copyButtons(answer), formula(answer.toLatex()), ...warningsOf(answer), hint(meaning)));

      const factors = await factor(answer.resolvent, { ...options, variable: 'y' });
      const [first, ...others] = factors.factors;
      const isIrreducible = others.length === 0 && first?.multiplicity === 1;
      add(
        card(
          'Its factors',
          isIrreducible ? [] : copyButtons(factors),
          isIrreducible ? html('p', {}, 'It is irreducible.') : formula(factors.toLatex()),
          hint(
            'Over ',
            prose(`${factors.base}`),
            '. Each factor that is not repeated is an orbit of the Galois group on those values.',
          ),
        ),
      );
    },
  };
};
