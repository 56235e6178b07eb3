import { readFileSync } from 'node:fs';
import { Integer, UnivariatePolynomial } from '../../../domains/index.ts';
import { IrreducibleFactor } from '../../../packages/galois/irreducible-factor.ts';
import { contextOf } from '../../../packages/galois/context.ts';
import { rationalGround } from '../../../packages/galois/grounds/rationals.ts';
import { descendByLayers } from '../../../packages/galois/layered/descent.ts';
import { parse } from '../../../packages/index.ts';

/** A polynomial with its known group. */
export interface Case {
  readonly id: string;
  readonly polynomial: string;
  readonly expect: { readonly label?: string; readonly order: string };
}

export function casesOf(name: string): Case[] {
  const text = readFileSync(new URL(`../../cases/galois-${name}.jsonl`, import.meta.url), 'utf8');
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

export const polynomialWith = (label: string): string =>
  casesOf(parseInt(label) < 12 ? '2-11' : '12-15').find(({ id }) => id === label)!.polynomial;

/** The label of an irreducible integer polynomial by the descent for high degrees, whatever its own degree is. */
export function labelByLayers(polynomial: string): string | null {
  const factor = new IrreducibleFactor(parse(UnivariatePolynomial(Integer), polynomial));
  return descendByLayers(factor, contextOf(rationalGround())).named.label;
}
