export { macaulayResultant } from './macaulay.ts';
export { fromRootPowerSums, rootPowerSums } from './newton-identities.ts';
export {
  discriminant,
  divisionFreeResultant,
  resultant,
  type ResultantAlgorithm,
  subresultantAlgorithm,
} from './resultant.ts';
