import {
  type FormalMethod,
  galoisByDiagonalDescent,
  galoisByDirectDescent,
  galoisByHunt,
} from '../../packages/galois/formal/methods.ts';
import { bind, type Binding } from '../../registry/binding.ts';
import { bindOperation, COEFFICIENT_FIELDS } from '../jobs/operations.ts';
import { disjointOperation } from './disjoint.ts';
import { overBaseField } from './problem.ts';
import { relationsOperation } from './relations.ts';
import { GALOIS_METHODS, type GaloisProblem } from './slots.ts';

const bindMethod = (name: string, method: FormalMethod, serves = (_: GaloisProblem): boolean => false): Binding =>
  bind(GALOIS_METHODS, name, (registry) => ({
    serves,
    solve: (problem) => method(...overBaseField(registry, problem), problem.options),
  }));

export const bindings: readonly Binding[] = [
  bindMethod('hunt', galoisByHunt, ({ polynomial }) => polynomial.parameters.length <= 1),
  bindMethod('direct', galoisByDirectDescent),
  bindMethod('diagonal', galoisByDiagonalDescent),
  bindOperation('relations', { reads: ['polynomial', 'invariant', ...COEFFICIENT_FIELDS] }, relationsOperation),
  bindOperation('disjoint', { reads: ['polynomials', 'method', 'proof', ...COEFFICIENT_FIELDS] }, disjointOperation),
];
