// TypeScript has two kinds of decorator. inversify's are of the older kind, which needs `experimentalDecorators` in a
// tsconfig.json. These two are of both kinds, so that they also work with no settings at all.
import * as inversify from 'inversify';
import { InvalidError } from '../foundation/errors.ts';
import type { Token } from './binding.ts';

/** A decorator of a field, or with `experimentalDecorators` of a constructor's parameter too. */
export interface InjectDecorator<T> {
  (value: undefined, context: ClassFieldDecoratorContext<unknown, T>): void;
  (target: object, key: string | symbol | undefined, index?: number): void;
}

/** A standard decorator of a field does not see its class, so it leaves its token here for the class's decorator. */
const pending: [field: string | symbol, token: Token<unknown>][] = [];

/** Marks a field, or a constructor's parameter, as taking a service. Fields are set after the constructor has run. */
export function inject<T>(token: Token<T>): InjectDecorator<T> {
  return (
    target: object | undefined,
    key?: string | symbol | ClassFieldDecoratorContext<unknown, T>,
    index?: number,
  ) => {
    if (typeof key !== 'object') return inversify.inject(token)(target!, key, index!);
    if (key.kind !== 'field' || key.private || key.static) {
      throw new InvalidError(`@inject cannot set ${String(key.name)}: it must be a field, not static and without #`);
    }
    pending.push([key.name, token]);
  };
}

/** Marks a class that the container may make. */
export function injectable(): (Class: abstract new (...parameters: never[]) => unknown) => void {
  return (Class) => {
    for (const [field, token] of pending.splice(0)) inversify.inject(token)(Class.prototype as object, field);
    inversify.injectable()(Class);
  };
}

/** Refuses a class whose `@inject` fields no `@injectable()` has claimed, since they would stay unset. */
export function checkDecorated(Class: unknown): void {
  if (typeof Class !== 'function') throw new InvalidError('bindClass needs a class');
  if (pending.splice(0).length > 0)
    throw new InvalidError(`the class ${Class.name} has @inject but lacks @injectable()`);
}
