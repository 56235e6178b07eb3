/**
 * A way to give objects a field that is computed when it is first read. They all share one getter: V8 keeps a getter
 * of an object's own in the old generation, and with it all that it holds, which makes short jobs a third slower.
 */
export function lazyField<Name extends string>(
  name: Name,
): <T extends object, V>(target: T, compute: () => V) => T & { readonly [K in Name]: V } {
  const READ = Symbol(name);
  function get(this: { [READ]: () => unknown }): unknown {
    return this[READ]();
  }
  return <T extends object, V>(target: T, compute: () => V) => {
    let known: V | undefined;
    Object.defineProperty(target, READ, { value: (): V => (known ??= compute()) });
    return Object.defineProperty(target, name, { get, enumerable: true, configurable: true }) as T & {
      readonly [K in Name]: V;
    };
  };
}
