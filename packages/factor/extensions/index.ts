export { type Bivariate, factorBivariate } from './bivariate.ts';
export { factorOverExtension } from './trager.ts';
