// "Probable" true factors (Lehobey, section 6.2.3): a modular factor, or a product in the tree of lifting, that gains no
// digit has probably converged. It is tried by division long before any bound is reached.
import type { Finding, IntegerStage } from '../../../domains/factored/stage.ts';
import type { FactorNode } from '../../../domains/factored/state.ts';
import { DIGIT_BITS, fromDigits } from '../../../domains/modular/digits.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { trialQuotient } from '../../../domains/numbers/polynomial-gcd.ts';
import { inheritance } from '../recombination/search.ts';
import type { BezoutTree } from './bezout-tree.ts';
import { liftByDigits, suitsDigits, wordExponent } from './collins-encarnacion.ts';
import { type DigitTree, liftedTo, type Lifting, LIFTING, wantedExponent } from './lifting.ts';

/** The lifting pauses at precisions that grow by this factor, so that the pauses cost little beside it. */
const PAUSE_GROWTH = 4;
const FIRST_PAUSE_BITS = 2 * DIGIT_BITS;

/** The split by the largest product under a node of the tree that has converged. `first` numbers its first leaf. */
function convergedSplit(
  node: FactorNode<bigint>,
  lifting: Lifting,
  [{ size, halves }, tree]: [BezoutTree<number>, DigitTree],
  first: number,
): Finding<bigint> | undefined {
  const { length, rows } = tree.digits;
  const all = [...lifting.factors.keys()];
  if (size < all.length && rows.subarray(-length).every((digit) => digit === 0)) {
    const factor = fromDigits(tree.digits, lifting.prime ** wordExponent(lifting.prime));
    const cofactor = trialQuotient(Integer, node.polynomial, factor);
    if (cofactor) {
      const own = inheritance(lifting, all.slice(first, first + size));
      const others = inheritance(lifting, all.toSpliced(first, size));
      return {
        kind: 'split',
        parts: [
          { polynomial: factor, findings: own },
          { polynomial: cofactor, findings: others },
        ],
      };
    }
  }
  return (
    halves &&
    (convergedSplit(node, lifting, [halves.left, tree.halves![0]], first) ??
      convergedSplit(node, lifting, [halves.right, tree.halves![1]], first + halves.left.size))
  );
}

/** Lifts part of the way that another stage waits for, and looks for monic factors. Only a guided search may end there. */
export const probableFactors: IntegerStage = {
  name: 'probable-factors',
  step(node, { isGuided, control }) {
    const before = LIFTING.read(node);
    const wanted = isGuided && before && wantedExponent(node, before);
    if (!wanted) return undefined;
    const pause = Math.max(PAUSE_GROWTH * before.exponent, Math.ceil(FIRST_PAUSE_BITS / Math.log2(before.prime)));
    if (2 * pause > wanted || !suitsDigits(node.degree, before.prime, pause)) return undefined;
    const lifting = liftByDigits(node.polynomial, before, pause, control);
    const split = convergedSplit(node, lifting, [lifting.linear!.basis, lifting.linear!.digits!], 0);
    return split ? [liftedTo(lifting), split] : [liftedTo(lifting)];
  },
};
