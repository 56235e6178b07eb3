import { InvalidError, ParseError } from '../../categories/foundation/errors.ts';
import { checkLimit, type Limits } from '../../categories/foundation/limits.ts';
import { Expression } from '../../categories/printing/expression.ts';
import { Rational } from '../../domains/numbers/rational.ts';
import { evaluate } from './evaluate.ts';
import { checkSize } from './size.ts';
import { type Token, tokenize } from './tokens.ts';

/** Which end a list of coefficients starts from: the constant term (`ascending`) or the leading one. */
export type CoefficientOrder = 'ascending' | 'descending';

/** How to read typed text. */
export interface ReadingOptions {
  /** Names to know beyond single letters. */
  readonly names?: readonly string[];
  /** Without it, a list of coefficients is refused as ambiguous. */
  readonly coefficients?: CoefficientOrder;
  readonly limits?: Partial<Limits>;
}

/** A text as a tree, with the names in it in order of appearance. */
export interface Parsed {
  readonly expression: Expression;
  readonly names: readonly string[];
}

const CLOSING: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };

/**
 * Recursive descent on
 *
 *     text    = (sum ["=" sum] | list) {";" | ","}
 *     sum     = product {("+" | "-") product}
 *     product = signed {("*" | "/") signed | power}
 *     signed  = {"+" | "-"} power
 *     power   = atom [superscript | "^" signed]
 */
class Parser {
  readonly names = new Set<string>();
  readonly #text: string;
  readonly #options: ReadingOptions;
  readonly #tokens: Token[];
  #at = 0;
  #depth = 0;

  constructor(text: string, options: ReadingOptions, start: number) {
    this.#text = text;
    this.#options = options;
    this.#tokens = tokenize(text, options.names, start);
  }

  whole(): Expression {
    if (this.#next.kind === 'end') throw this.#error('expected a polynomial, but the text is empty');
    let result = this.#isList() ? this.#coefficientList() : this.#sum();
    if (this.#take('=')) result = { kind: 'sum', terms: [result, Expression.negation(this.#sum())] };
    const stop = this.#next;
    while (this.#take(';') || this.#take(','));
    if (this.#at === this.#tokens.length - 1) return result;
    throw this.#error(`unexpected "${stop.text}"`, stop);
  }

  get #next(): Token {
    return this.#tokens[this.#at];
  }

  #take(sign: string): boolean {
    if (this.#next.kind !== 'sign' || this.#next.text !== sign) return false;
    this.#at++;
    return true;
  }

  #error(cause: string, token: Token = this.#next): ParseError {
    return new ParseError(cause, this.#text, token.position);
  }

  #expected(what: string): ParseError {
    const found = this.#next.kind === 'end' ? 'the text ends' : `found "${this.#next.text.slice(0, 20)}"`;
    return this.#error(`expected ${what}, but ${found}`);
  }

  #nested(read: () => Expression): Expression {
    checkLimit('nesting', ++this.#depth, 'the depth of nesting', this.#options.limits);
    const inner = read();
    this.#depth--;
    return inner;
  }

  #isList(): boolean {
    const last = this.#tokens.findLastIndex(({ text }) => !['', ',', ';'].includes(text));
    return this.#tokens.some(({ text }, i) => text === ',' && i < last) && this.#startsList();
  }

  #startsList(): boolean {
    return this.#next.text in CLOSING || this.#options.coefficients !== undefined;
  }

  #coefficientList(): Expression {
    const first = this.#next;
    const closing = CLOSING[first.text];
    if (closing) this.#at++;
    const items = [this.#sum()];
    while (this.#take(',') && this.#next.kind !== 'end' && this.#next.text !== closing) items.push(this.#sum());
    if (closing && !this.#take(closing)) throw this.#expected(`"${closing}"`);
    const { coefficients } = this.#options;
    if (!coefficients) {
      throw this.#error('a list of coefficients needs its order (set coefficients to ascending or descending)', first);
    }
    if (this.names.has('x')) throw this.#error('a list of coefficients cannot hold the unknown x', first);
    if (coefficients === 'descending') items.reverse();
    this.names.add('x');
    const x = Expression.symbol('x');
    return { kind: 'sum', terms: items.map((c, k) => ({ kind: 'product', factors: [c, Expression.power(x, k)] })) };
  }

  #sum(): Expression {
    const terms = [this.#product()];
    for (;;) {
      if (this.#take('+')) terms.push(this.#product());
      else if (this.#take('-')) terms.push(Expression.negation(this.#product()));
      else return terms.length === 1 ? terms[0] : { kind: 'sum', terms };
    }
  }

  #product(): Expression {
    const factors = [this.#signed()];
    const divisors: Expression[] = [];
    const joined = (all: Expression[]): Expression => (all.length === 1 ? all[0] : { kind: 'product', factors: all });
    for (;;) {
      if (this.#take('*')) factors.push(this.#signed());
      else if (this.#take('/')) divisors.push(this.#signed());
      else if (this.#startsFactor()) factors.push(this.#power());
      else if (divisors.length === 0) return joined(factors);
      else return { kind: 'quotient', numerator: joined(factors), denominator: joined(divisors) };
    }
  }

  #startsFactor(): boolean {
    const { kind, text } = this.#next;
    // "1 000" and "x^2 3" are slips more often than products.
    if (kind === 'number' && this.#tokens[this.#at - 1].kind === 'number')
      throw this.#expected('a sign between two numbers');
    return kind === 'number' || kind === 'name' || (kind === 'sign' && (text in CLOSING || text === '\\frac'));
  }

  #signed(): Expression {
    let negative = false;
    for (;;) {
      if (this.#take('-')) negative = !negative;
      else if (!this.#take('+')) return negative ? Expression.negation(this.#power()) : this.#power();
    }
  }

  #power(): Expression {
    const base = this.#atom();
    if (this.#next.kind === 'superscript')
      return { kind: 'power', base, exponent: BigInt(this.#tokens[this.#at++].text) };
    if (!this.#take('^')) return base;
    const { position } = this.#next;
    return {
      kind: 'power',
      base,
      exponent: this.#exponent(
        this.#nested(() => this.#signed()),
        position,
      ),
    };
  }

  #exponent(exponent: Expression, position: number): bigint {
    if (exponent.kind === 'natural') return exponent.value;
    const refuse = (): never => {
      throw new InvalidError(`the exponent at position ${position + 1} is not an integer`);
    };
    checkSize(exponent, this.#options.limits);
    const value = evaluate(exponent, Rational, refuse);
    return value.denominator === 1n ? value.numerator : refuse();
  }

  #atom(): Expression {
    const { kind, text } = this.#next;
    if (kind === 'number') return this.#number(this.#tokens[this.#at++].text);
    if (kind === 'name') {
      this.#at++;
      this.names.add(text);
      return Expression.symbol(text);
    }
    if (this.#take('\\frac')) return this.#nested(() => this.#fraction());
    const closing = CLOSING[text];
    if (!closing) throw this.#expected('a number, a name or a bracket');
    this.#at++;
    const inner = this.#nested(() => this.#sum());
    if (!this.#take(closing)) throw this.#expected(`"${closing}"`);
    return inner;
  }

  #fraction(): Expression {
    const [numerator, denominator] = [this.#latexArgument(), this.#latexArgument()];
    return { kind: 'quotient', numerator, denominator };
  }

  /** LaTeX takes one digit as an argument: `\frac12` is a half. */
  #latexArgument(): Expression {
    const { kind, text, position } = this.#next;
    if (kind !== 'number' || !/^\d\d/.test(text)) return this.#atom();
    this.#tokens[this.#at] = { kind, text: text.slice(1), position: position + 1 };
    return this.#number(text[0]);
  }

  #number(digits: string): Expression {
    checkLimit('numberBits', digits.length * Math.log2(10), 'the number of bits in a number', this.#options.limits);
    const point = digits.indexOf('.');
    if (point < 0) return { kind: 'natural', value: BigInt(digits) };
    const scale = 10n ** BigInt(digits.length - 1 - point);
    return Expression.quotient(Expression.integer(BigInt(digits.replace('.', ''))), Expression.integer(scale));
  }
}

/** Reads text, from `start` on, into a tree. Nothing is evaluated but exponents. An equation `a = b` is `a - b`. */
export function parseExpression(text: string, options: ReadingOptions = {}, start: number = 0): Parsed {
  if (typeof text !== 'string') throw new InvalidError(`a polynomial must be given as text, not as ${typeof text}`);
  const parser = new Parser(text, options, start);
  const expression = parser.whole();
  checkLimit('variables', parser.names.size, 'the number of variables', options.limits);
  return { expression, names: [...parser.names] };
}
