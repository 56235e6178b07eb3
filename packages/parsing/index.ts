export type { CoefficientOrder, ReadingOptions } from './parser.ts';
export { parse } from './read.ts';
export type { Parsed } from './parser.ts';
export type { ParsedUnivariate } from './read.ts';
