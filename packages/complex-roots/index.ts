export { type Ball, ComplexBalls } from './ball.ts';
export type { ComplexNumber } from './complex-number.ts';
export { type Decimals, toDecimals } from './decimals.ts';
export { complexRoots, isolateRoots } from './roots.ts';
