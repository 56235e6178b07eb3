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
import { type Answer, ringOf } from './jobs/answer.ts';
import { Job } from './jobs/job.ts';
import { answering } from './jobs/operations.ts';
import type { CoefficientOptions, Options } from './jobs/options.ts';
import { optionsFor, originOver } from './values/common-ring.ts';
import { type PolynomialInput, withOrigin, type Written, writtenAsOne, writtenOf } from './values/written.ts';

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

/** Answers a one-line call as the job `op`, with the caller's registry or the default one. The answer carries its ring. */
export function call<O extends CoefficientOptions, A extends Answer>(
  op: string,
  options: O,
  answer: (registry: Registry, options: O) => A,
  written: readonly Written[] = [],
): A {
  const registry = registryOf(options);
  return answering(registry, op, options, options.onWarning, (onWarning) => {
    const given = optionsFor(registry, written, { ...options, onWarning });
    const result = answer(registry, given);
    return withOrigin(result, () => originOver(registry, given, ringOf(result)));
  });
}

/** A call on one polynomial. */
export function callOn<O extends CoefficientOptions, A extends Answer>(
  op: string,
  input: PolynomialInput,
  options: O,
  answer: (registry: Registry, text: string, options: O) => A,
): A {
  const written = writtenAsOne(input);
  return call(op, options, (registry, given) => answer(registry, written.text, given), [written]);
}

/** A call on several polynomials, and on `others` that have places of their own, such as an invariant. */
export function callOnAll<O extends CoefficientOptions, A extends Answer>(
  op: string,
  inputs: readonly PolynomialInput[],
  options: O,
  answer: (registry: Registry, texts: string[], options: O, others: string[]) => A,
  others: readonly PolynomialInput[] = [],
): A {
  const [all, placed] = [inputs.flatMap(writtenOf), others.map(writtenAsOne)];
  const [texts, rest] = [all, placed].map((written) => written.map(({ text }) => text));
  return call(op, options, (registry, given) => answer(registry, texts, given, rest), [...all, ...placed]);
}

/** An operation, as the answer of a call whose polynomials are the field `name` of its job. */
export const asJob =
  <A extends Answer>(operation: (registry: Registry, job: Job) => A, name: string = 'polynomial') =>
  (registry: Registry, texts: string | string[], options: Options): A =>
    operation(registry, new Job({ ...options, [name]: texts }, options));
