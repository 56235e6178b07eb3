import type { CoefficientOrder } from '../../packages/parsing/parser.ts';

const saying = (first: string, last: string, way: string): RegExp =>
  new RegExp(
    `(?:${first})(?: term| coefficient| degree| power)? first|(?:${last})(?: term| coefficient)? last|` +
      `from the (?:${first})|(?:${way}) powers|coeff?\\w*[\\W_]+(?:(?:are|in|listed) )*(?:${way})`,
    'i',
  );

/** The order of coefficients that a file's comments or header state. The LMFDB lists the constant term first. */
export function statedOrder(words: string): CoefficientOrder | undefined {
  if (words.trim() === '') return undefined;
  const ascends = saying('constant|lowest', 'leading', 'ascending|increasing').test(words);
  const descends = saying('leading|highest', 'constant', 'descending|decreasing').test(words);
  if (ascends || descends) return ascends === descends ? undefined : ascends ? 'ascending' : 'descending';
  return /downloaded from the LMFDB|lmfdb\.org/i.test(words) ? 'ascending' : undefined;
}
