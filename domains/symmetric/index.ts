export { InvariantPolynomials } from './invariant-polynomials.ts';
export { OrbitSumCategory, type OrbitSumRing, type OrbitSums } from './orbit-sums.ts';
export { SymmetricPolynomials, type SymmetricRing } from './symmetric-polynomials.ts';
