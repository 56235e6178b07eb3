export { type Bivariate, factorBivariate, type IntegerFactoring } from './bivariate.ts';
export { factorOverExtension } from './trager.ts';
