// A result carries its ring as the options that name it, so that it is plain data and can go to a worker.
import { InvalidError } from '../../foundation/errors.ts';
import { type Coefficient, isListOfNumbers, listText, numberText } from '../jobs/coefficient-list.ts';
import type { Carried, CoefficientOptions } from '../jobs/options.ts';

/** A result that is one polynomial or lists some, an item of one such as a factor, or a `polynomial(…)`. @inline */
export type PolynomialResult = { toLatex(): string } | { readonly polynomial: string };

/** A polynomial as any call takes it: text, a number, a list of coefficients, or a result. */
export type PolynomialInput = string | number | bigint | readonly Coefficient[] | PolynomialResult;

/** One polynomial, or a list of them. A list of numbers is the coefficients of one. */
export type PolynomialInputs = PolynomialInput | readonly PolynomialInput[];

/** The options that name a ring. */
export type NamedRing = Pick<CoefficientOptions, 'modulus' | 'field' | 'ring'>;

/** What a result hands on, besides its text. */
export interface Origin extends Pick<Carried, 'adjoined' | 'names'> {
  readonly named: NamedRing;
  /** The letters that were not the unknown. */
  readonly parameters: readonly string[];
  /** The unknown, where it was declared. */
  readonly variable?: string;
}

/** A polynomial as text, and where it came from if it is a result. */
export interface Written {
  readonly text: string;
  readonly origin?: Origin;
}

/** A plugin brings its own copy of the library, so the key is a shared one. */
export const ORIGIN_KEY = Symbol.for('evariste.origin');

/** The fields in which an answer gives its one polynomial, or its list of them. */
const POLYNOMIAL_FIELDS = [
  'polynomial',
  'resolvent',
  'charpoly',
  'expanded',
  'gcd',
  'resultant',
  'discriminant',
  'elementary',
  'reduced',
  'basis',
  'moduli',
  'relations',
  'field',
];

type Fields = Readonly<Record<string | symbol, unknown>>;

const isItem = (value: unknown): value is Fields => typeof (value as Fields | undefined)?.polynomial === 'string';

/** Whether an object stands for polynomials, or is at least a result and no options. */
const isResult = (value: unknown): value is PolynomialResult =>
  isItem(value) || typeof (value as Fields | undefined)?.toLatex === 'function' || isSent(value);

/** Whether an argument is a record that is no result, or is left out. */
export const areOptions = (value: unknown): value is object | undefined =>
  value === undefined ||
  (typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    !isResult(value) &&
    !(value instanceof Promise));

/** Gives an answer its origin, and so each item of its lists that has a `polynomial`. */
export function withOrigin<A extends object>(answer: A, origin: () => Origin): A {
  const mark = (result: object): unknown =>
    Object.defineProperty(result, ORIGIN_KEY, { value: origin, configurable: true });
  for (const name of Object.keys(answer)) {
    // A getter would compute its field.
    const value: unknown = Object.getOwnPropertyDescriptor(answer, name)!.value;
    if (Array.isArray(value) && isItem(value[0])) value.filter(Object.isExtensible).forEach(mark);
  }
  mark(answer);
  return answer;
}

/** The origin of a result, if it has one. */
export const originOf = (result: object): Origin | undefined =>
  ((result as Fields)[ORIGIN_KEY] as (() => Origin) | undefined)?.();

/** A result as it goes to a worker. */
interface Sent {
  readonly written: readonly Written[];
}

const isSent = (value: unknown): value is Sent => Array.isArray((value as Partial<Sent> | undefined)?.written);

function textsOf(result: Fields): readonly string[] {
  // A factorization is its product.
  if ('unit' in result && 'factors' in result) {
    const powers = [result.factors, result.rest ?? []].flat() as Fields[];
    return [[`(${result.unit})`, ...powers.map((power) => `(${power.polynomial})^${power.multiplicity}`)].join('*')];
  }
  const json = (): Fields => (typeof result.toJSON === 'function' ? result.toJSON() : {});
  const first = (fields: Fields): unknown =>
    fields[POLYNOMIAL_FIELDS.find((name) => typeof fields[name] === 'string' || Array.isArray(fields[name])) ?? ''];
  const found = first(result) ?? first(json());
  if (found === undefined) throw new InvalidError('this result is no polynomial; pass the field of it that is one');
  return [found as string | string[]].flat();
}

/** The polynomials that one input stands for. */
export function writtenOf(input: unknown): readonly Written[] {
  if (typeof input === 'string') return [{ text: input }];
  if (typeof input === 'number' || typeof input === 'bigint') return [{ text: numberText(input) }];
  if (Array.isArray(input)) return [{ text: listText(input) }];
  if (isSent(input)) return input.written;
  if (!isResult(input)) {
    const kind = input instanceof Promise ? 'a promise; await it' : input === null ? 'null' : typeof input;
    throw new InvalidError(`a polynomial must be given as text, a list of coefficients or a result, not as ${kind}`);
  }
  const origin = originOf(input);
  return textsOf(input as Fields).map((text) => ({ text, origin }));
}

/** A ring as its type expression. */
export const ringName = (ring: NamedRing['ring']): string | undefined => (typeof ring === 'object' ? ring?.name : ring);

/** An origin as plain data. */
export const sendableOrigin = (origin: Origin): Origin => ({
  ...origin,
  named: { ...origin.named, ring: ringName(origin.named.ring) },
});

/** An argument of a call, with its results as plain data. */
export function sendable(argument: unknown): unknown {
  if (Array.isArray(argument)) return argument.map(sendable);
  if (!isResult(argument)) return argument;
  return {
    written: writtenOf(argument).map(({ text, origin }) => ({ text, origin: origin && sendableOrigin(origin) })),
  };
}

/** One polynomial or a list of them, as a list. */
export const several = (inputs: PolynomialInputs): readonly PolynomialInput[] =>
  Array.isArray(inputs) && !isListOfNumbers(inputs) ? inputs : [inputs as PolynomialInput];

/** The one polynomial that an input stands for. */
export function writtenAsOne(input: unknown): Written {
  const written = writtenOf(input);
  if (written.length !== 1) throw new InvalidError(`one polynomial is needed, and this result lists ${written.length}`);
  return written[0];
}
