export type { IntegerFactoring as Factorizer } from '../factor/integer/factor-integer.ts';
export { type NamedGroup, namedGroup, type ProvenGaloisGroup } from './galois-group.ts';
export type { RationalGaloisGroup } from './rational-galois-group.ts';
export { galoisGroupOverQ } from './stauduhar.ts';
export type { GaloisStep } from './steps.ts';
