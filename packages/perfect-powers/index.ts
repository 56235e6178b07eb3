export { kozenLandauRoot } from './kozen-landau.ts';
export { millerRoot } from './miller.ts';
export { newtonRoot } from './newton.ts';
export { polynomialRoot } from './polynomial-root.ts';
export type { RootAlgorithm } from './root-algorithm.ts';
export { soicherRoot } from './soicher.ts';
export { yunRoot } from './yun.ts';
