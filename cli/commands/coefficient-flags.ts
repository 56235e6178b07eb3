import type { Flag } from '../command.ts';

/** The flags that say where the coefficients lie. */
export const RING_FLAGS: readonly Flag[] = [
  ['-m, --modulus <prime>', 'work modulo a prime'],
  ['--field <polynomial>', 'adjoin a root of an irreducible polynomial, such as a^2+1'],
  ['--ring <type>', 'work over a ring, such as "NumberField(a^2+1)" or "IntegerMod(12)"'],
];

/** Those, and the flags that declare the letters of a polynomial with one unknown. */
export const COEFFICIENT_FLAGS: readonly Flag[] = [
  ...RING_FLAGS,
  ['--variable <name>', 'the unknown, when it is not x or the only letter'],
  ['--variables <names>', 'further names to read as variables, such as lamda,speed'],
];
