export { createRegistry, defaultRegistry } from './builtin.ts';
export { bind, type Binding, type Plugin, type Slot, slot } from './core/binding.ts';
export {
  type ArgumentContext,
  bindDomain,
  CAPABILITIES,
  type Capability,
  type DomainConstructor,
  DOMAINS,
  Parameter,
} from './core/domain-constructor.ts';
export { Registry } from './core/registry.ts';
export type { Span } from './core/type-expression.ts';
export { type Representation, REPRESENTATIONS } from './domains/representations.ts';
export { type Answer, printable } from './jobs/answer.ts';
export { Job, type JobFields } from './jobs/job.ts';
export type { Modulus } from './jobs/modulus.ts';
export { answerJob, type Operation, type OperationFields, OPERATIONS, SHARED_WORK } from './jobs/operations.ts';
export type { Options } from './jobs/options.ts';
export * from './factor/slots.ts';
export * from './galois/slots.ts';
export * from './resolvent/slots.ts';
export * from './solve/slots.ts';
