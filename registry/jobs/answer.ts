/** A result that prints as mathematics. */
export interface Answer {
  /** Text for a reader. `console.log` shows it too. */
  toString(): string;
  toLatex(): string;
  /** The fields that `evariste batch` and `--json` print. */
  toJSON(): Record<string, unknown>;
}

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Makes a result printable. The forms are computed when they are asked for. */
export function printable<T extends object>(result: T, forms: Answer): T & Answer {
  const hidden = (value: unknown): PropertyDescriptor => ({ value, configurable: true });
  return Object.defineProperties(result, {
    toString: hidden(forms.toString),
    toLatex: hidden(forms.toLatex),
    toJSON: hidden(forms.toJSON),
    [INSPECT]: hidden(forms.toString),
  }) as T & Answer;
}
