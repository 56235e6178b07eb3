export type { CoefficientOrder, ReadingOptions } from './parser.ts';
export { parse } from './read.ts';
