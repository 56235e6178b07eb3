export {
  type Distributed,
  DistributedMultivariatePolynomial,
  type DistributedRing,
} from './distributed-multivariate-polynomial.ts';
export { IndexedExponents, type MonomialOrder } from './indexed-exponents.ts';
export { OrderedVariableList, type Variables } from './ordered-variable-list.ts';
export { type Recursive, type RecursiveRing, SparseMultivariatePolynomial } from './sparse-multivariate-polynomial.ts';
export { type PowerSeriesRing, TruncatedPowerSeries } from './truncated-power-series.ts';
export {
  type UnivariateEuclideanRing,
  type UnivariateGcdRing,
  UnivariatePolynomial,
  type UnivariateRing,
} from './univariate-polynomial.ts';
export { type Sparse, SparseUnivariatePolynomial } from './sparse-univariate-polynomial.ts';
