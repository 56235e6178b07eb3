export {
  type ErrorCode,
  EvaristeError,
  InvalidError,
  LimitError,
  ParseError,
  UnsupportedError,
} from './categories/foundation/errors.ts';
export { createRegistry } from './registry/builtin.ts';
export type { Answer } from './registry/jobs/answer.ts';
export type { CoefficientOptions, Options } from './registry/jobs/options.ts';
export * from './registry/factor/api.ts';
export * from './registry/formal-galois/api.ts';
export * from './registry/galois/api.ts';
export * from './registry/groups/api.ts';
export * from './registry/invariants/api.ts';
export * from './registry/resolvent/api.ts';
export * from './registry/solve/api.ts';
