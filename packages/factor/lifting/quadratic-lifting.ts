// Quadratic lifting over Z: each step doubles the precision, with fast products.
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { IntegerStage } from '../../../domains/factored/stage.ts';
import { IntegerMod } from '../../../domains/modular/integer-mod.ts';
import type { Control } from '../../../foundation/control.ts';
import { bezoutTree } from './bezout-tree.ts';
import { liftedTo, type Lifting, LIFTING, monicModulo, wantedExponent } from './lifting.ts';
import { leaves, liftTree, nextExponent, type PrimePower, treeOver } from './tree-lifting.ts';

function primePower(prime: number, exponent: number): PrimePower<bigint> {
  const modulus = BigInt(prime) ** BigInt(exponent);
  const ring = IntegerMod(modulus);
  return { ring, reduce: ring.fromInteger, times: (c) => c * modulus, over: (c) => c / modulus };
}

/** Takes one step towards the given exponent. */
export function liftQuadratically(f: Dense<bigint>, lifting: Lifting, wanted: number, control?: Control): Lifting {
  const { prime, residues, factors, modulus } = lifting;
  const exponent = nextExponent(lifting.exponent, wanted);
  const start = lifting.quadratic ?? {
    basis: treeOver(IntegerMod(modulus), bezoutTree(residues, prime), factors, BigInt),
    inverseExponent: 1,
  };
  const { basis, inverseExponent } = liftTree(
    (e) => primePower(prime, e),
    { ...start, exponent: lifting.exponent },
    monicModulo(f, prime, exponent),
    exponent,
    control,
  );
  return {
    ...lifting,
    exponent,
    modulus: BigInt(prime) ** BigInt(exponent),
    factors: leaves(basis),
    linear: undefined,
    quadratic: { basis, inverseExponent },
  };
}

/** Each step at most doubles the precision, until it is what another stage waits for. */
export const quadraticLifting: IntegerStage = {
  name: 'quadratic-lifting',
  step(node, { control }) {
    const lifting = LIFTING.read(node);
    const exponent = lifting && wantedExponent(node, lifting);
    return exponent ? [liftedTo(liftQuadratically(node.polynomial, lifting, exponent, control))] : undefined;
  },
};
