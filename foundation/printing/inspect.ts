/** The key of the method by which Node's `console.log` and REPL print an object. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

function nameOf(this: { readonly name: string }): string {
  return this.name;
}

/** Spread into an object, and into every copy of that, this makes Node print it by its name. */
export const PRINTS_BY_NAME: object = { [INSPECT]: nameOf };
