import { mapIfCan } from '../../../categories/polynomials/dense-arithmetic.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { FiniteField } from '../../../domains/extensions/finite-field.ts';
import { cycleTypeOrder } from '../../../domains/groups/permutation.ts';
import { log2Magnitude } from '../../../domains/numbers/magnitude.ts';
import type { TruncatedLocalRing } from '../../../domains/p-adic/truncated-local-ring.ts';
import type { DescentControl } from '../context.ts';
import type { FrobeniusTypes } from '../frobenius.ts';
import type { LocalElement, LocalGround, Place } from '../grounds/local-ground.ts';

/** The places among which the best is taken: so many, and so many more for each unit of its Frobenius's order. */
const PLACES = { least: 8, perOrder: 6, most: 400 };
/** From this degree on, the cosets that Frobenius spares are worth a quadratic extension. */
const SHORT_COSETS_DEGREE = 11;

/** The completion of a base field at a place, with an unramified extension in which some polynomials split. */
export class Completion<C> {
  readonly ground: LocalGround<C>;
  readonly place: Place<C>;
  readonly control: DescentControl | undefined;
  /** The bits that a digit holds. */
  readonly digitBits: number;
  readonly #ring: TruncatedLocalRing<LocalElement, Dense<unknown>>;

  /** Equal residue fields have equal extensions of one degree. */
  constructor(ground: LocalGround<C>, place: Place<C>, degree: number, control?: DescentControl) {
    [this.ground, this.place, this.control] = [ground, place, control];
    this.digitBits = log2Magnitude(place.residueField.size);
    this.#ring = place.extension(FiniteField(place.residueField, degree).modulus);
  }

  /** The integers of the extension, to so many digits. */
  at(precision: number): TruncatedLocalRing<LocalElement, Dense<unknown>> {
    return this.#ring.withPrecision(precision);
  }

  /** The image of an element of the base field. */
  image(c: C, precision: number): LocalElement {
    return this.at(precision).fromAnyPrecision([this.place.image(c, precision)]);
  }

  /** The integer of at most this size that has this image, if there is one. The precision must be `precisionFor` it. */
  recognize(a: LocalElement, precision: number, size: number): C | undefined {
    if (a.length === 0) return this.ground.ring.zero;
    return a.length === 1 ? this.place.recognize(a[0], precision, size) : undefined;
  }
}

/** The number of a place at which no factor is ramified, and at which Frobenius has a small order, with that order. */
function quietPlace(typesAt: (place: number) => readonly number[] | undefined): {
  number: number;
  order: number;
} {
  let best = { number: -1, order: Infinity, cost: Infinity };
  for (
    let number = 0;
    best.number < 0 || number < Math.min(PLACES.most, PLACES.least + PLACES.perOrder * best.cost);
    number++
  ) {
    const type = typesAt(number);
    if (!type) continue;
    const order = Number(cycleTypeOrder(type));
    const cost = order === 1 && type.length >= SHORT_COSETS_DEGREE ? 2.5 : order;
    if (cost < best.cost) best = { number, order, cost };
  }
  return best;
}

/** The completion at such a place, for the factors with these types. */
export function completionFor<C>(
  ground: LocalGround<C>,
  factors: readonly FrobeniusTypes<C>[],
  control?: DescentControl,
): Completion<C> {
  const { number, order } = quietPlace((place) => mapIfCan(factors, (types) => types.at(place)?.cycleType)?.flat());
  return new Completion(ground, ground.place(number), order, control);
}
