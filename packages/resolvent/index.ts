export { CauchyModuliResolvent } from './cauchy-moduli-resolvent.ts';
export type { EliminationOptions } from './elimination/elimination.ts';
export { cauchyMethod, type CauchyOptions } from './methods/cauchy.ts';
export type { ResolventMethod, ResolventProblem } from './problem.ts';
