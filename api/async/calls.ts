import type * as Calls from '../../index.ts';
import type { Answer } from '../jobs/answer.ts';
import type { JobFields } from '../jobs/job.ts';
import type { Options } from '../jobs/options.ts';
import { areOptions } from '../values/written.ts';
import { callRemotely, type Remote } from './remote.ts';

export {
  type ErrorCode,
  EvaristeError,
  InvalidError,
  LimitError,
  ParseError,
  UnsupportedError,
} from '../../foundation/errors.ts';
export { map } from './map.ts';
export type { Remote } from './remote.ts';
export { close, configure, type WorkerSettings } from './session.ts';

/** The one-line calls, as promises. */
export type AsynchronousCalls = {
  readonly [Name in keyof typeof Calls]: (typeof Calls)[Name] extends (...args: infer P) => infer A
    ? (...args: P) => Promise<Remote<A>>
    : never;
};

const calls = new Proxy({} as AsynchronousCalls, {
  get:
    (_, name: string) =>
    (...args: unknown[]): Promise<Answer> => {
      const last = args.at(-1);
      return args.length > 1 && areOptions(last)
        ? callRemotely(name, args.slice(0, -1), last)
        : callRemotely(name, args);
    },
});

/** Answers any job in the format of `evariste batch`, a plugin's too. */
export function job(fields: JobFields, options: Omit<Options, 'coefficients' | 'variable'> = {}): Promise<Answer> {
  return callRemotely('job', [fields], options);
}

/** Each takes the arguments of its namesake in `evariste`. */
export const {
  charpoly,
  describeGroup,
  discriminant,
  disjoint,
  expand,
  factor,
  galoisGroup,
  gcd,
  groebner,
  invariants,
  moduli,
  radicals,
  reduce,
  relations,
  resolvent,
  resultant,
  roots,
  solve,
  splittingField,
  subfields,
  symmetric,
} = calls;
