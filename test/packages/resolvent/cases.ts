import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { UnivariatePolynomial, ZmodP } from '../../../domains/index.ts';
import { charpoly, resolvent, type ResolventOptions } from '../../../index.ts';
import { parse } from '../../../packages/index.ts';

/** A job with its answer from PARI/GP: the polynomial, or its value at 1000003 modulo 2^127 - 1. */
interface Case {
  readonly id: string;
  readonly op: 'resolvent' | 'charpoly';
  readonly polynomials: string[];
  readonly invariant: string;
  readonly modulus?: string;
  readonly expect: { resolvent?: string; charpoly?: string; fingerprint?: string };
}

export const readCases = (name: string): Case[] =>
  readFileSync(`test/cases/resolvents-${name}.jsonl`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

export function checkCase({ op, polynomials, invariant, modulus, expect: expected }: Case, options: ResolventOptions) {
  const answer = { resolvent, charpoly }[op](polynomials, invariant, { ...options, modulus });
  const text = expected[op];
  if (text === undefined) {
    const U = UnivariatePolynomial(ZmodP(2n ** 127n - 1n), 'y');
    expect(`${U.evaluate(parse(U, `${answer}`), 1000003n)}`).toBe(expected.fingerprint);
  } else {
    const U = UnivariatePolynomial(answer.ring, 'y');
    expect(`${answer}`).toBe(U.format(parse(U, text)));
  }
}
