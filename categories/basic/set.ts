import type { Expression } from '../../foundation/printing/expression.ts';
import { PRINTS_BY_NAME } from '../../foundation/printing/inspect.ts';
import { toText } from '../../foundation/printing/notation.ts';
import type { Random } from '../../foundation/random.ts';
import { category, type Category, joining, type Kind, type Operations, supplied } from '../category.ts';

/** A domain: an object whose elements are plain immutable values of type `T`. */
export interface SetCategory<T> {
  /** The type expression of the domain, such as `Fraction(Integer)`. */
  readonly name: string;
  readonly categories: readonly Category[];
  /** Whether two elements are the same, whatever their form. */
  equals(a: T, b: T): boolean;
  /** A small element, for checking laws. Smaller choices should give simpler elements, so that they shrink. */
  random(source: Random): T;
  /** The element as a tree, for text and LaTeX. */
  toExpression(a: T): Expression;
  /** The element as plain text. */
  format(a: T): string;
}

/** The operations that every domain supplies. */
export const SET_NEEDS = ['name', 'equals', 'random', 'toExpression'] as const;

/** The same, as a type. @inline */
export type SetNeeds = (typeof SET_NEEDS)[number];

interface SetKind extends Kind {
  readonly structure: SetCategory<this['element']>;
}

/** The category's witness, for `has` and `checkLaws`, and its `define`. */
export const SetCategory = {
  ...category<SetKind>('SetCategory', [], {
    'equality is reflexive': (S, a) => S.equals(a, a),
    'equality is symmetric': (S, a, b) => S.equals(a, b) === S.equals(b, a),
    'equality is transitive': (S, a, b, c) => !S.equals(a, b) || !S.equals(b, c) || S.equals(a, c),
    'elements that print alike are equal': (S, a, b) => S.format(a) !== S.format(b) || S.equals(a, b),
  }),

  /** Completes the operations that a domain supplies with the category's defaults. */
  define<T>(own: Operations<SetCategory<T>, SetNeeds>): SetCategory<T> {
    own = supplied('SetCategory', SET_NEEDS, own);
    return {
      format: (a) => toText(own.toExpression(a)),
      ...PRINTS_BY_NAME,
      ...own,
      categories: joining(SetCategory, own),
    };
  },
};
