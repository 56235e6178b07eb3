import { OrderedSet } from '../basic/ordered-set.ts';
import { category, type Kind } from '../category.ts';
import { EuclideanDomain } from './euclidean-domain.ts';
import { UniqueFactorizationDomain } from './unique-factorization-domain.ts';

/** The ring of integers. Dispatchers ask for it to reach algorithms that work over Z only. */
export interface IntegerNumberSystem<T> extends EuclideanDomain<T>, UniqueFactorizationDomain<T>, OrderedSet<T> {
  toInteger(a: T): bigint;
  abs(a: T): T;
}

interface IntegersKind extends Kind {
  readonly structure: IntegerNumberSystem<this['element']>;
}

export const IntegerNumberSystem = category<IntegersKind>(
  'IntegerNumberSystem',
  [EuclideanDomain, UniqueFactorizationDomain, OrderedSet],
  {
    'every element is an integer': (Z, a) => Z.equals(Z.fromInteger(Z.toInteger(a)), a),
    'the order is that of the integers': (Z, a, b) => Z.compare(a, b) < 0 === Z.toInteger(a) < Z.toInteger(b),
    'abs drops the sign': (Z, a) => Z.equals(Z.abs(a), Z.max(a, Z.neg(a))),
  },
);
