export * from './extensions/index.ts';
export * from './factored/index.ts';
export * from './groups/index.ts';
export * from './matrices/index.ts';
export * from './numbers/index.ts';
export * from './polynomials/index.ts';
export * from './triangular/index.ts';
