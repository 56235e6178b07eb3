export { CauchyModuliResolvent } from './cauchy-moduli-resolvent.ts';
export type { EliminationOptions } from './elimination/elimination.ts';
export { arnaudiesMethod } from './methods/arnaudies.ts';
export { cauchyMethod, type CauchyOptions } from './methods/cauchy.ts';
export { lagrangeMethod } from './methods/lagrange.ts';
export { modularMethod } from './methods/modular.ts';
export { powerSumMethod, type PowerSumOptions } from './methods/power-sums.ts';
export { soicherMethod, type SoicherOptions } from './methods/soicher.ts';
export type { ResolventMethod, ResolventProblem } from './problem.ts';
