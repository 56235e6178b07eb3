export {
  type ErrorCode,
  EvaristeError,
  InvalidError,
  LimitError,
  ParseError,
  UnsupportedError,
} from './foundation/errors.ts';
export { createRegistry } from './api/builtin.ts';
export type { Answer } from './api/jobs/answer.ts';
export type { CoefficientOptions, Options } from './api/jobs/options.ts';
export type { Coefficient } from './api/jobs/coefficient-list.ts';
export { type Polynomial, polynomial } from './api/values/polynomial.ts';
export type { PolynomialInput, PolynomialInputs } from './api/values/written.ts';
export * from './api/everyday/calls.ts';
export * from './api/factor/calls.ts';
export * from './api/fields/calls.ts';
export * from './api/galois/calls.ts';
export * from './api/groups/calls.ts';
export * from './api/invariants/calls.ts';
export * from './api/resolvent/calls.ts';
export * from './api/solve/calls.ts';
