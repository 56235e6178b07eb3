import { bind, type Binding } from '../core/binding.ts';
import { OPERATIONS } from '../jobs/operations.ts';
import { automaticMethod, galoisOperation } from './operation.ts';
import { GALOIS_METHODS } from './slots.ts';
import { stauduharMethod } from './stauduhar.ts';

export const bindings: readonly Binding[] = [
  bind(OPERATIONS, 'galois', (registry) => (job) => galoisOperation(registry, job)),
  bind(GALOIS_METHODS, 'auto', automaticMethod),
  bind(GALOIS_METHODS, 'stauduhar', stauduharMethod),
];
