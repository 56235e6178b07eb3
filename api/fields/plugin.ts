import type { Binding } from '../../registry/binding.ts';
import { bindOperation, COEFFICIENT_FIELDS } from '../jobs/operations.ts';
import { radicalsOperation } from './radicals.ts';
import { reduceOperation } from './reduce.ts';
import { splittingFieldOperation } from './splitting-field.ts';
import { subfieldsOperation } from './subfields.ts';

/** The jobs on the fields that a polynomial defines. */
export const bindings: readonly Binding[] = [
  bindOperation('subfields', { reads: ['polynomial', 'closure', 'reduce', ...COEFFICIENT_FIELDS] }, subfieldsOperation),
  bindOperation('splitting-field', { reads: ['polynomial', 'reduce', ...COEFFICIENT_FIELDS] }, splittingFieldOperation),
  bindOperation('radicals', { reads: ['polynomial', 'one', ...COEFFICIENT_FIELDS] }, radicalsOperation),
  bindOperation('reduce', { reads: ['polynomial', ...COEFFICIENT_FIELDS] }, reduceOperation),
];
