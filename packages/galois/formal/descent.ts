import { leftCosets } from '../../groups/cosets.ts';
import type { TransitiveGroup, TransitiveSubgroup } from '../../groups/transitive-group.ts';
import { sumText } from '../wording.ts';
import type { Inquiry } from './inquiry.ts';
import type { ResolventOracle } from './specialisation/resolvent-oracle.ts';

/** The given groups, and every transitive group with a conjugate in one of them. */
export function groupsWithin(groups: readonly TransitiveGroup[]): Set<TransitiveGroup> {
  const within = new Set(groups);
  for (const G of within) for (const { standard } of G.maximalSubgroups) within.add(standard);
  return within;
}

/** The formal Stauduhar descent (Colin, section 8.4.4), at a group that is known to hold the Galois group. */
export class Descent<C> {
  readonly #inquiry: Inquiry<C>;
  #group: TransitiveGroup;
  #oracle: ResolventOracle<C>;
  #untested: readonly TransitiveSubgroup[];

  constructor(inquiry: Inquiry<C>, group: TransitiveGroup, oracle: ResolventOracle<C>) {
    this.#inquiry = inquiry;
    this.#group = group;
    this.#oracle = oracle;
    this.#untested = group.maximalSubgroups;
  }

  /** The untested maximal subgroup of least index that holds a candidate. There is one while the inquiry is open. */
  get next(): TransitiveSubgroup {
    const { candidates } = this.#inquiry;
    return this.#untested.find(({ standard }) => {
      const within = groupsWithin([standard]);
      return candidates.some((G) => within.has(G));
    })!;
  }

  /** Tests whether the group lies in a conjugate of `H` (Proposition 8.7), and if so goes down to it. */
  test(H: TransitiveSubgroup): void {
    const inquiry = this.#inquiry;
    const { field: K } = inquiry.equation;
    const [invariant, cosets] = [H.invariant, leftCosets(H.parent, H.group)];
    // A simple root proves the inclusion and no root refutes it. Only multiple roots alone leave it open.
    const { root, partition, ...theta } = inquiry.separation.find(([transformation]) => {
      const resolvent = this.#oracle.resolvent({ invariant, cosets, transformation });
      const { factors } = K.polynomialFactors!(resolvent);
      const linear = factors.filter(({ factor }) => factor.length === 2);
      const simple = linear.find(({ multiplicity }) => multiplicity === 1)?.factor;
      if (linear.length > 0 && !simple) return undefined;
      const partition = factors.flatMap(({ factor, multiplicity }) =>
        Array<number>(multiplicity).fill(factor.length - 1),
      );
      return { transformation, resolvent, partition, root: simple && K.neg(K.div(simple[0], simple[1])) };
    });

    const { subject, ...evidence } = inquiry.describe(
      sumText(invariant.terms[0], invariant.terms.length),
      theta.resolvent,
    );
    const [group, subgroup] = [this.#group.label, H.standard.label];
    const step = { by: 'relative resolvent', group, subgroup, ...evidence, partition };
    if (root === undefined) {
      this.#untested = this.#untested.filter((other) => other !== H);
      const possible = groupsWithin(this.#untested.map(({ standard }) => standard)).add(this.#group);
      const isParity = H.index === 2 && H.group.isEven() && !H.parent.isEven();
      const reason = `Not in ${subgroup}: relative to ${group}, ${subject} has no root in the field.`;
      inquiry.learn(
        { ...step, outcome: 'excluded', reason },
        (G) => possible.has(G) && !(isParity && G.group.isEven()),
      );
      return;
    }
    this.#oracle = this.#oracle.restricted({ ...theta, invariant, cosets, root, subgroup: H });
    [this.#group, this.#untested] = [H.standard, H.standard.maximalSubgroups];
    const possible = groupsWithin([H.standard]);
    const reason = `In ${subgroup}: relative to ${group}, ${subject} has a simple root in the field.`;
    inquiry.learn({ ...step, outcome: 'confirmed', reason }, (G) => possible.has(G));
  }
}
