export { factorBivariate } from './bivariate.ts';
export { factorOverExtension } from './trager.ts';
