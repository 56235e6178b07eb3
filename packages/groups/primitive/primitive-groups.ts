import { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { InvalidError, UnsupportedError } from '../../../foundation/errors.ts';
import { readLine, readWord } from './line-format.ts';
import { primitiveLines } from './tables/degree-1-to-100.ts';

/** The table holds every degree up to this one. */
export const MOST_PRIMITIVE_DEGREE = 100;

/** A primitive group of the classification, up to conjugacy. */
export class PrimitiveGroup {
  readonly degree: number;
  /** Such as "M24" or "C2^4:A7". In a name that gives only the shape, "[n]" stands for some group of order n. */
  readonly name: string;
  readonly order: bigint;
  /** The order of the last term of the derived series: 1 for a solvable group. */
  readonly perfectOrder: bigint;
  readonly #words: readonly string[];
  #group: PermutationGroup | undefined;

  /** @internal */
  constructor(degree: number, line: string) {
    const record = readLine(line);
    this.degree = degree;
    this.name = record.name;
    this.order = record.order;
    this.perfectOrder = record.perfectOrder;
    this.#words = record.words;
  }

  /** Whether the name is more than a shape: the groups of the table that bear it are then isomorphic. */
  get isNamed(): boolean {
    return !this.name.includes('[');
  }

  /** One group of the conjugacy class. */
  get group(): PermutationGroup {
    return (this.#group ??= new PermutationGroup(this.degree, this.#words.map(readWord), this.order));
  }
}

const decoded: (readonly PrimitiveGroup[])[] = [];

/** One from each conjugacy class of the primitive groups of a degree, other than A_n and S_n. */
export function primitiveGroups(degree: number): readonly PrimitiveGroup[] {
  if (!Number.isInteger(degree) || degree < 1) throw new InvalidError(`a degree is a positive integer, not ${degree}`);
  if (degree > MOST_PRIMITIVE_DEGREE) {
    throw new UnsupportedError(
      `the table of primitive groups ends at degree ${MOST_PRIMITIVE_DEGREE}, below ${degree}`,
    );
  }
  const lines = primitiveLines()[degree - 1];
  return (decoded[degree] ??= lines === '' ? [] : lines.split('\n').map((line) => new PrimitiveGroup(degree, line)));
}
