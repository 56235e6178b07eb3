import { identity } from '../../domains/groups/permutation.ts';
import { alternatingGroup, symmetricGroup } from '../../domains/groups/symmetric-groups.ts';
import { jordanLengths } from '../groups/induced-actions.ts';
import { countTransitiveGroups, isLabelled } from '../groups/labels/label.ts';
import type { FactorGroup } from './galois-group.ts';
import { discriminantRoot, type Ground } from './grounds/ground.ts';
import type { Irreducible } from './roots/approximate-roots.ts';
import type { GaloisStep } from './steps.ts';
import { cycleTypeStep, describeType, discriminantStep, note } from './wording.ts';

/** The search gives up when a group that holds A_n would have shown itself but for a chance of e^-25. */
const PATIENCE = 25;
/** An odd group shows an odd element at half the primes, which spares the discriminant. */
const PRIMES_FOR_PARITY = 16;

/** S_n or A_n, in any degree from 8, if a cycle type shows it. */
export function recognizeGiant<C>(factor: Irreducible<C>, ground: Ground<C>): FactorGroup | undefined {
  const { degree: n, frobenius } = factor;
  const lengths = jordanLengths(n);
  if (lengths.length === 0) return undefined;
  const density = lengths.reduce((sum, p) => sum + 1 / p, 0);
  const primes = Math.ceil(PATIENCE / density);
  const witness = frobenius.find(primes, ([longest]) => lengths.includes(longest));
  if (!witness) return undefined;

  const edge = { group: `S${n}`, subgroup: `A${n}` };
  const odd = frobenius.find(PRIMES_FOR_PARITY, ({ length }) => (n - length) % 2 === 1);
  if (!odd && ground.ring.characteristic === 2n) return undefined;
  const squareRoot = odd ? undefined : discriminantRoot(ground, factor.polynomial);
  const even = squareRoot !== undefined;

  const jordan = `The cycle type ${describeType(witness)} gives a ${witness.cycleType[0]}-cycle, so by Jordan's theorem the group contains A${n}.`;
  const steps: GaloisStep[] = [
    note('cycle type', jordan, { group: edge.group, ...witness }),
    odd ? cycleTypeStep(edge, odd) : discriminantStep(ground.ring, edge, squareRoot),
  ];
  const group = even ? alternatingGroup(n) : symmetricGroup(n);
  const name = even ? edge.subgroup : edge.group;
  const label = isLabelled(n) ? `${n}T${countTransitiveGroups(n) - Number(even)}` : null;
  return {
    named: { label, name, order: group.order, even, solvable: false, transitive: true, primitive: true, group },
    order: identity(n),
    statesModel: false,
    steps: () => steps,
  };
}
