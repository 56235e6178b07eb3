export { containerModule, createRegistry, defaultRegistry } from './builtin.ts';
export { inject, injectable, type InjectDecorator } from '../registry/decorators.ts';
export {
  bind,
  bindClass,
  type Binding,
  bindValue,
  part,
  type Parts,
  parts,
  type Plugin,
  type Recipe,
  REGISTRY,
  type Services,
  type Slot,
  slot,
  type Token,
  wrap,
} from '../registry/binding.ts';
export {
  type ArgumentContext,
  bindDomain,
  bindMembership,
  CAPABILITIES,
  type Capability,
  type DomainConstructor,
  DOMAINS,
  Parameter,
} from '../registry/domain-constructor.ts';
export { Registry } from '../registry/registry.ts';
export type { Span } from '../registry/type-expression.ts';
export * from '../registry/slots/representations.ts';
export { type Answer, printable } from './jobs/answer.ts';
export { Job, type JobFields } from './jobs/job.ts';
export type { Modulus } from '../packages/parsing/modulus.ts';
export { answerJob, type Operation, type OperationFields, OPERATIONS } from './jobs/operations.ts';
export type { Options } from './jobs/options.ts';
export * from '../registry/slots/factor.ts';
export * from './galois/slots.ts';
export * from '../registry/slots/resolvent.ts';
export * from '../registry/slots/shared-work.ts';
export * from '../registry/slots/solve.ts';
