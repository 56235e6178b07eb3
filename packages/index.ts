export * from './coercion/index.ts';
export * from './complex-roots/index.ts';
export * from './factor/index.ts';
export * from './groebner/index.ts';
export * from './lattice/index.ts';
export * from './linear/index.ts';
export * from './parsing/index.ts';
export * from './resultant/index.ts';
