// All that the page shows follows from a question, which is kept in the fragment of its address. So a link holds the
// input, and no server ever sees it.

import type { CoefficientOptions } from '../api/jobs/options.ts';

/** The fields of the form. Each is the id of its input. */
export const TYPED = ['polynomial', 'modulus', 'field', 'coefficients'] as const;
const FIELDS = [...TYPED, 'view', 'closure', 'invariant', 'steps'] as const;

/** What was typed and chosen. */
export type Question = { readonly [Name in (typeof FIELDS)[number]]?: string };

/** The fragment of a link to a question, with its "#". */
export function fragmentOf(question: Question): string {
  const given = FIELDS.filter((name) => question[name]);
  return `#${new URLSearchParams(given.map((name) => [name, question[name]!]))}`;
}

/** The question in a fragment. */
export function questionIn(fragment: string): Question {
  const given = new URLSearchParams(fragment.replace(/^#/, ''));
  return Object.fromEntries(FIELDS.filter((name) => given.get(name)).map((name) => [name, given.get(name)]));
}

/** The options of a call that say how to read the polynomial. */
export const readingOptions = ({ modulus, field, coefficients }: Question): CoefficientOptions => ({
  modulus: modulus?.trim() || undefined,
  field: field?.trim() || undefined,
  coefficients: coefficients === 'ascending' || coefficients === 'descending' ? coefficients : undefined,
});
