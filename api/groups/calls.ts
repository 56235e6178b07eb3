import { call } from '../builtin.ts';
import { Job } from '../jobs/job.ts';
import type { Options } from '../jobs/options.ts';
import { type GroupAnswer, groupOperation } from './operation.ts';

export type { GroupAnswer } from './operation.ts';

/** How to read a group. */
export interface GroupOptions extends Options {
  /** The number of points. By default it is the greatest that the generators move, or that of a name's usual action. */
  readonly degree?: number;
}

/** Describes a group, given by a label such as `'8T18'`, a name such as `'D5'`, or generators such as `['(1,2,3)']`. */
export function describeGroup(group: string | readonly string[], options: GroupOptions = {}): GroupAnswer {
  const named = { [typeof group === 'string' ? 'group' : 'generators']: group };
  return call('group', options, (_, given) => groupOperation(new Job({ ...given, ...named }, given)));
}
