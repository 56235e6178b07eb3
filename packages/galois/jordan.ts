import { identity } from '../../domains/groups/permutation.ts';
import { alternatingGroup, symmetricGroup } from '../../domains/groups/symmetric-groups.ts';
import { isPrime } from '../../domains/numbers/primality.ts';
import { UnsupportedError } from '../../foundation/errors.ts';
import { TABLES } from '../groups/tables/index.ts';
import type { FactorGroup, IrreducibleFactor } from './irreducible-factor.ts';
import type { GaloisStep } from './steps.ts';
import { cycleTypeStep, describeType, discriminantStep, note } from './wording.ts';

/** The search gives up when a group that holds A_n would have shown itself but for a chance of e^-25. */
const PATIENCE = 25;
/** An odd group shows an odd element at half the primes, which spares the discriminant. */
const PRIMES_FOR_PARITY = 16;

/**
 * S_n or A_n, in any degree from 8. An element with a cycle of prime length p > n/2 has a p-cycle among its powers,
 * which makes a transitive group primitive; if also p ≤ n - 3, the group holds A_n (Jordan).
 */
export function recognizeGiant(factor: IrreducibleFactor): FactorGroup {
  const { degree: n, frobenius } = factor;
  const lengths = identity(n - 2).filter((p) => 2 * p > n && isPrime(BigInt(p)));
  const density = lengths.reduce((sum, p) => sum + 1 / p, 0);
  const primes = Math.ceil(PATIENCE / density);
  const witness = frobenius.find(primes, ([longest]) => lengths.includes(longest));

  const edge = { group: `S${n}`, subgroup: `A${n}` };
  const odd = frobenius.find(PRIMES_FOR_PARITY, ({ length }) => (n - length) % 2 === 1);
  const squareRoot = odd ? undefined : factor.discriminantRoot();
  const even = squareRoot !== undefined;
  if (!witness) throw pastTheTable(factor, even, primes);

  const jordan = `The cycle type ${describeType(witness)} gives a ${witness.cycleType[0]}-cycle, so by Jordan's theorem the group holds A${n}.`;
  const steps: GaloisStep[] = [
    note('cycle type', jordan, { group: edge.group, ...witness }),
    odd ? cycleTypeStep(edge, odd) : discriminantStep(edge, squareRoot),
  ];
  const group = even ? alternatingGroup(n) : symmetricGroup(n);
  const name = even ? edge.subgroup : edge.group;
  return {
    named: { label: null, name, order: group.order, even, solvable: false, transitive: true, primitive: true, group },
    order: identity(n),
    statesModel: false,
    steps: () => steps,
  };
}

function pastTheTable({ degree, frobenius }: IrreducibleFactor, even: boolean, primes: number): UnsupportedError {
  const types = new Set(frobenius.known.map(({ cycleType }) => cycleType.join('+')));
  const shown = [...types].sort((a, b) => a.length - b.length).slice(0, degree > 60 ? 2 : 8);
  return new UnsupportedError(
    `past degree ${TABLES.length}, only S_n and A_n can be proven, and ${primes} primes showed no cycle type that would ` +
      `prove one. Established for an irreducible factor of degree ${degree}: its group is transitive, is ` +
      `${even ? '' : 'not '}in A${degree}, and has elements of the cycle types ${shown.join(', ')}. ` +
      'The degrees of the factors of a resolvent tell more',
  );
}
