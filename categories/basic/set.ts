import type { Expression } from '../../foundation/printing/expression.ts';
import { toText } from '../../foundation/printing/notation.ts';
import type { Random } from '../../foundation/random.ts';
import { category, type Category, joining, type Kind, type Operations } from '../category.ts';

/** A domain: an object whose elements are plain immutable values of type `T`. */
export interface SetCategory<T> {
  /** The type expression of the domain, such as `Fraction(Integer)`. */
  readonly name: string;
  readonly categories: readonly Category[];
  equals(a: T, b: T): boolean;
  /** A small element, for checking laws. Smaller choices should give simpler elements, so that they shrink. */
  random(source: Random): T;
  toExpression(a: T): Expression;
  format(a: T): string;
}

/** The operations that every domain supplies. @inline */
export type SetNeeds = 'name' | 'equals' | 'random' | 'toExpression';

interface SetKind extends Kind {
  readonly structure: SetCategory<this['element']>;
}

export const SetCategory = {
  ...category<SetKind>('SetCategory', [], {
    'equality is reflexive': (S, a) => S.equals(a, a),
    'equality is symmetric': (S, a, b) => S.equals(a, b) === S.equals(b, a),
    'equality is transitive': (S, a, b, c) => !S.equals(a, b) || !S.equals(b, c) || S.equals(a, c),
    'elements that print alike are equal': (S, a, b) => S.format(a) !== S.format(b) || S.equals(a, b),
  }),

  define<T>(own: Operations<SetCategory<T>, SetNeeds>): SetCategory<T> {
    return { format: (a) => toText(own.toExpression(a)), ...own, categories: joining(SetCategory, own) };
  },
};
