import { gcd } from '../../../domains/numbers/integer-arithmetic.ts';
import { withExponents } from '../../../foundation/printing/repeats.ts';

/** A group as a direct product of named ones. */
export interface FactoredName {
  /** The prime powers that are the orders of its cyclic factors. */
  readonly cyclic: readonly bigint[];
  readonly others: readonly string[];
  /** Whether the group acts as the name does inside a wreath product. Only then can it stand on the right of "wr". */
  readonly standard: boolean;
}

/** A name of one factor. */
export const named = (text: string, standard: boolean = false): FactoredName => ({
  cyclic: [],
  others: [text],
  standard,
});

/** Names that tell an action, each with the cyclic factors and the plainer name of the abstract group. */
const PLAINER: Readonly<Record<string, readonly [readonly bigint[], string]>> = {
  'PSL(2,5)': [[], 'A5'],
  'PGL(2,5)': [[], 'S5'],
  'PSL(2,9)': [[], 'A6'],
  'PSL(3,2)': [[], 'PSL(2,7)'],
  'C2 wr C3': [[2n], 'A4'],
  'C2 wr S3': [[2n], 'S4'],
  'C3 wr C2': [[3n], 'S3'],
};

/** The name of a direct product, if every factor has one. `onTuples` says that it acts on the tuples of their points. */
export function productName(
  factors: readonly (FactoredName | undefined)[],
  onTuples: boolean = false,
): FactoredName | undefined {
  if (!factors.every((factor) => factor !== undefined)) return undefined;
  const texts = factors.flatMap(({ others }) => others);
  return {
    cyclic: [...factors.flatMap(({ cyclic }) => cyclic), ...texts.flatMap((text) => PLAINER[text]?.[0] ?? [])],
    others: texts.map((text) => PLAINER[text]?.[1] ?? text),
    standard: onTuples && factors.every(({ standard }) => standard) && !texts.some((text) => text in PLAINER),
  };
}

/** The name of base wr top, if both have one and that of the top tells its action. */
export function wreathName(base: FactoredName | undefined, top: FactoredName | undefined): FactoredName | undefined {
  if (!base || !top?.standard) return undefined;
  const operand = (name: FactoredName): string => enclosed(formatName(name), / x |:/);
  return named(`${operand(base)} wr ${operand(top)}`, base.standard);
}

const enclosed = (text: string, loose: RegExp): string => (loose.test(text) ? `(${text})` : text);

/** The text, such as "C2^2 x C12 x S4". The cyclic factors come first, and the order of each divides the next. */
export function formatName({ cyclic, others }: FactoredName): string {
  const invariants: bigint[] = [];
  for (const power of [...cyclic].sort((a, b) => Number(b - a))) {
    const i = invariants.findIndex((order) => gcd(order, power) === 1n);
    if (i < 0) invariants.push(power);
    else invariants[i] *= power;
  }
  const factors = [...withExponents(invariants.reverse().map((order) => `C${order}`)), ...[...others].sort()];
  return factors.length > 1 ? factors.map((text) => enclosed(text, / wr |:/)).join(' x ') : (factors[0] ?? 'C1');
}
