export { createRegistry, defaultRegistry } from './builtin.ts';
export { bind, type Binding, type Plugin, type Slot, slot } from '../registry/binding.ts';
export {
  type ArgumentContext,
  bindDomain,
  CAPABILITIES,
  type Capability,
  type DomainConstructor,
  DOMAINS,
  Parameter,
} from '../registry/domain-constructor.ts';
export { Registry } from '../registry/registry.ts';
export type { Span } from '../registry/type-expression.ts';
export { type Representation, REPRESENTATIONS } from '../registry/slots/representations.ts';
export { type Answer, printable } from './jobs/answer.ts';
export { Job, type JobFields } from './jobs/job.ts';
export type { Modulus } from '../packages/parsing/modulus.ts';
export { answerJob, type Operation, type OperationFields, OPERATIONS, SHARED_WORK } from './jobs/operations.ts';
export type { Options } from './jobs/options.ts';
export * from '../registry/slots/factor.ts';
export * from './galois/slots.ts';
export * from '../registry/slots/resolvent.ts';
export * from '../registry/slots/solve.ts';
