import { InvalidError } from '../../../foundation/errors.ts';
import type { Layout, Wishes } from '../entry.ts';
import { bracketedLayout } from './bracketed.ts';
import { delimitedLayout } from './delimited.ts';
import type { Sample } from './table.ts';

/** How to read a table. It is `plain` for a file with one input a line, and absent if it takes more lines to tell. */
export function tableLayout(sample: Sample, wishes: Wishes): Layout | 'plain' | undefined {
  const listed = bracketedLayout(sample, wishes);
  const layout =
    (listed === 'none' ? delimitedLayout(sample, wishes) : listed) ?? (sample.isFinal ? 'plain' : undefined);
  if (layout === 'plain' && wishes.column !== undefined) {
    throw new InvalidError(`there is no column "${wishes.column}": no table with that heading was found`);
  }
  return layout;
}
