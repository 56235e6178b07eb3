export { EchelonForm } from './echelon-form.ts';
export { matrixInverse, matrixRank, nullSpace, solveLinear } from './linear-systems.ts';
