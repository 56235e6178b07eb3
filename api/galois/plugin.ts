import {
  type FormalMethod,
  galoisByDiagonalDescent,
  galoisByDirectDescent,
  galoisByHironaka,
  galoisByHunt,
} from '../../packages/galois/formal/methods.ts';
import { bind, type Binding, parts, REGISTRY } from '../../registry/binding.ts';
import { FACTORIZER } from '../../registry/bindings/factor.ts';
import { bindOperation, COEFFICIENT_FIELDS } from '../jobs/operations.ts';
import { disjointOperation } from './disjoint.ts';
import { automaticMethod, galoisOperation } from './operation.ts';
import { overBaseField } from './problem.ts';
import { relationsOperation } from './relations.ts';
import { GALOIS_METHODS, type GaloisProblem } from './slots.ts';
import { stauduharMethod } from './stauduhar.ts';

const bindFormal = (name: string, method: FormalMethod, serves = (_: GaloisProblem): boolean => false): Binding =>
  bind(GALOIS_METHODS, name, [REGISTRY], (registry) => ({
    serves,
    solve: (problem) => method(...overBaseField(registry, problem), problem.options),
  }));

/** The jobs on Galois groups, and their methods. */
export const bindings: readonly Binding[] = [
  bindOperation(
    'galois',
    { reads: ['polynomial', 'method', 'proof', 'geometric', 'exceptional', ...COEFFICIENT_FIELDS] },
    galoisOperation,
  ),
  bindOperation(
    'relations',
    { reads: ['polynomial', 'invariant', 'method', ...COEFFICIENT_FIELDS] },
    relationsOperation,
  ),
  bindOperation(
    'disjoint',
    { reads: ['polynomials', 'method', 'proof', 'geometric', ...COEFFICIENT_FIELDS] },
    disjointOperation,
  ),

  bind(GALOIS_METHODS, 'auto', [parts(GALOIS_METHODS)], automaticMethod),
  bind(GALOIS_METHODS, 'stauduhar', [FACTORIZER, REGISTRY], stauduharMethod),
  bindFormal('hunt', galoisByHunt, ({ polynomial }) => polynomial.parameters.length <= 1),
  bindFormal('direct', galoisByDirectDescent),
  bindFormal('diagonal', galoisByDiagonalDescent),
  bindFormal('hironaka', galoisByHironaka),
];
