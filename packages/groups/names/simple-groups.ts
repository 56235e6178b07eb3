// Two finite simple groups of one order are isomorphic, except for A8 and PSL(3,4), and for PSp(2m,q) and O(2m+1,q)
// with q odd and m > 2 (Artin; Kimmerle, Lyons, Sandling and Teague).
import { gcd } from '../../../domains/numbers/integer-arithmetic.ts';
import { factorInteger } from '../../../domains/numbers/integer-factorization.ts';

/** The order of A8 and of PSL(3,4). */
export const SHARED_ORDER = 20160n;

/** Groups of small degree outside the families that are searched. */
const OTHERS: Readonly<Record<string, string>> = {
  7920: 'M11',
  29120: 'Sz(8)',
  95040: 'M12',
  175560: 'J1',
  443520: 'M22',
  604800: 'J2',
  4245696: 'G2(3)',
  10200960: 'M23',
  44352000: 'HS',
  174182400: 'O+(8,2)',
  197406720: 'O-(8,2)',
  244823040: 'M24',
  251596800: 'G2(4)',
  898128000: 'McL',
  495766656000: 'Co3',
};

/** The order of SL(d,q), or with the sign -1 that of SU(d,q). */
export function specialLinearOrder(d: number, q: bigint, sign: bigint = 1n): bigint {
  let order = 1n;
  for (let i = 2n; i <= d; i++) order *= q ** (i - 1n) * (q ** i - sign ** i);
  return order;
}

function symplecticOrder(d: number, q: bigint): bigint {
  let order = 1n;
  for (let i = 2n; i <= d; i += 2n) order *= q ** (i - 1n) * (q ** i - 1n);
  return order;
}

/** The name of the simple group of an order, if it is known here. For `SHARED_ORDER` it is A8. */
export function simpleGroupOfOrder(order: bigint): string | undefined {
  for (let n = 5, size = 60n; size <= order; size *= BigInt(++n)) if (size === order) return `A${n}`;
  const sizes = factorInteger(order).factors.flatMap(({ factor, multiplicity }) =>
    Array.from({ length: multiplicity }, (_, k) => factor ** BigInt(k + 1)),
  );
  const inFamily = (name: string, d: number, orderOver: (q: bigint) => bigint): string | undefined => {
    const q = sizes.find((size) => orderOver(size) === order);
    return q === undefined ? undefined : `${name}(${d},${q})`;
  };
  let name: string | undefined = OTHERS[String(order)];
  for (let d = 2; name === undefined && symplecticOrder(d, 2n) <= 2n * order; d++) {
    name = inFamily('PSL', d, (q) => specialLinearOrder(d, q) / gcd(BigInt(d), q - 1n));
    if (d === 4) name ??= inFamily('PSp', d, (q) => symplecticOrder(d, q) / gcd(2n, q - 1n));
    else if (d % 2 === 0) name ??= inFamily('PSp', d, (q) => (q % 2n === 0n ? symplecticOrder(d, q) : 0n));
    name ??= inFamily('PSU', d, (q) => specialLinearOrder(d, q, -1n) / gcd(BigInt(d), q + 1n));
  }
  return name;
}
