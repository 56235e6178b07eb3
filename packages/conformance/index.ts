export { checkLaws, type ConformanceOptions, LawViolation } from './conformance.ts';
