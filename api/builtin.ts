import type { ContainerModule } from 'inversify';
import * as domains from '../registry/bindings/domains.ts';
import * as extensions from '../registry/bindings/extensions.ts';
import * as factoring from '../registry/bindings/factor.ts';
import * as groups from '../registry/bindings/groups.ts';
import * as resolvents from '../registry/bindings/resolvent.ts';
import * as solving from '../registry/bindings/solve.ts';
import * as everydayJobs from './everyday/plugin.ts';
import * as factorJobs from './factor/plugin.ts';
import * as fieldJobs from './fields/plugin.ts';
import * as galoisJobs from './galois/plugin.ts';
import * as groupJobs from './groups/plugin.ts';
import * as invariantJobs from './invariants/plugin.ts';
import * as resolventJobs from './resolvent/plugin.ts';
import * as solveJobs from './solve/plugin.ts';
import type { Plugin } from '../registry/binding.ts';
import { moduleOf } from '../registry/container-module.ts';
import { Registry } from '../registry/registry.ts';
import type { Answer } from './jobs/answer.ts';
import { answering } from './jobs/operations.ts';
import type { Options } from './jobs/options.ts';

const BUILT_IN: readonly Plugin[] = [
  ...[domains, groups, extensions, resolvents, factoring, solving],
  ...[groupJobs, resolventJobs, factorJobs, galoisJobs, fieldJobs, invariantJobs, solveJobs, everydayJobs],
];

/** A new registry with the built-in plugins, then the given ones. */
export const createRegistry = (...plugins: readonly Plugin[]): Registry => new Registry().use(...BUILT_IN, ...plugins);

/** The same bindings as a module for your own inversify `Container`. It then has each part's token, and `REGISTRY`. */
export const containerModule = (...plugins: readonly Plugin[]): ContainerModule => moduleOf([...BUILT_IN, ...plugins]);

let shared: Registry | undefined;

/** The registry that the one-line calls use unless they are given another. */
export function defaultRegistry(): Registry {
  return (shared ??= createRegistry());
}

/** The registry that a call's options name, or else the default one. */
export const registryOf = (options: Options): Registry => options.registry ?? defaultRegistry();

/** Answers a one-line call as the job `op`, with the caller's registry or the default one. */
export function call<O extends Options, A extends Answer>(
  op: string,
  options: O,
  answer: (registry: Registry, options: O) => A,
): A {
  const registry = registryOf(options);
  return answering(registry, op, options, options.onWarning, (onWarning) =>
    answer(registry, { ...options, onWarning }),
  );
}
