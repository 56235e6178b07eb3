export { ComplexBallCategory, type RationalDisc } from './ball-category.ts';
export { type Ball, ComplexBalls } from './ball.ts';
