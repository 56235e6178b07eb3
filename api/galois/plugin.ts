import { bind, type Binding } from '../../registry/binding.ts';
import { bindOperation, COEFFICIENT_FIELDS } from '../jobs/operations.ts';
import { automaticMethod, galoisOperation } from './operation.ts';
import { GALOIS_METHODS } from './slots.ts';
import { stauduharMethod } from './stauduhar.ts';

export const bindings: readonly Binding[] = [
  bindOperation('galois', { reads: ['polynomial', 'method', 'proof', ...COEFFICIENT_FIELDS] }, galoisOperation),
  bind(GALOIS_METHODS, 'auto', automaticMethod),
  bind(GALOIS_METHODS, 'stauduhar', stauduharMethod),
];
