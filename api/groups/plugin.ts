import type { Binding } from '../../registry/binding.ts';
import { bindOperation } from '../jobs/operations.ts';
import { groupOperation } from './operation.ts';

/** The job `group`. */
export const bindings: readonly Binding[] = [
  bindOperation('group', { reads: ['group', 'generators', 'degree'] }, (_, job) => groupOperation(job)),
];
