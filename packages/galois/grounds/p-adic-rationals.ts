import { Integer } from '../../../domains/numbers/integer.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import type { Control } from '../../../foundation/control.ts';
import { seededRandom } from '../../../foundation/random.ts';
import { absoluteField } from '../../fields/number-field.ts';
import { LOG_BOUNDS } from '../roots/sizes.ts';
import type { Ground } from './ground.ts';
import { type LocalGround, type Place, typeAt } from './local-ground.ts';
import { type Algebraic, numberFieldGround } from './number-field.ts';

/** Q with its p-adic completions: the number field of degree one, on plain integers. */
export function pAdicRationals(rationals: Ground<bigint>, control?: Control): LocalGround<bigint> {
  const field = numberFieldGround(Rational, absoluteField(Rational)!, seededRandom(control?.seed), control);
  const into = (n: bigint): Algebraic => field.ring.fromInteger(n);
  function place(number: number): Place<bigint> {
    const own = field.place(number);
    return {
      ...own,
      residue: (n) => own.residue(into(n)),
      image: (n, precision) => own.image(into(n), precision),
      recognize(coordinate, precision, size) {
        const c = own.recognize(coordinate, precision, size);
        return c && (c[0]?.numerator ?? 0n);
      },
    };
  }
  const ground: LocalGround<bigint> = {
    ...rationals,
    ring: Integer,
    frobeniusType: (f, number) => typeAt(place(number), f, control),
    firstLargePlace: 0,
    sizes: LOG_BOUNDS,
    sizeOfBit: 1,
    size: (n) => field.size(into(n)),
    isInteger: () => true,
    place,
    local: () => ground,
  };
  return ground;
}
