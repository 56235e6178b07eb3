export { type Ball, ComplexBalls } from '../../domains/complex/ball.ts';
export type { ComplexNumber } from '../../domains/complex/complex-number.ts';
export type { Decimals } from '../../domains/complex/notation.ts';
export { toDecimals } from '../../domains/complex/decimals.ts';
export { complexRoots, isolateRoots } from './roots.ts';
