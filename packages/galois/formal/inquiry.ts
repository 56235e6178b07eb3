import type { Dense } from '../../../categories/rings/capabilities.ts';
import { checkpoint } from '../../../foundation/control.ts';
import { type TransitiveGroup, transitiveGroups } from '../../groups/transitive-group.ts';
import { namedGroup, type ProvenGaloisGroup } from '../galois-group.ts';
import type { GaloisStep } from '../steps.ts';
import { formalSchedule, type Transformation, TschirnhausSearch, UNTRANSFORMED } from '../tschirnhaus.ts';
import { polynomialText } from '../wording.ts';
import type { Equation } from './equation.ts';

/** A step of a formal method. Each factors one polynomial, or looks further at some factors of the last one. */
export interface FormalStep extends GaloisStep {
  /** The degree of the polynomial that was factored or looked at. */
  readonly degree: number;
  /** The groups that were still possible afterwards. */
  readonly candidates: readonly string[];
}

/** The group of a formal method. No root is numbered, so `group` is the standard form of its conjugacy class. */
export interface FormalGaloisGroup extends ProvenGaloisGroup {
  readonly steps: readonly FormalStep[];
}

/** What a step says, before its effect is known. */
export type StepClaim = Pick<FormalStep, 'by' | 'reason' | 'degree'> & Partial<GaloisStep>;

/** Past this many, the words of a step count the candidates instead of naming them. */
const NAMED_CANDIDATES = 6;

/** The words and the data for a resolvent, with the transformation that it took. */
export function describeResolvent(
  { name: invariant, degree }: { readonly name: string; readonly degree: number },
  p: Transformation,
): { subject: string; degree: number; invariant: string; transformation?: string } {
  const subject = `the resolvent of degree ${degree} of ${invariant}`;
  if (p === UNTRANSFORMED) return { subject, degree, invariant };
  const transformation = polynomialText(p);
  return { subject: `${subject} (after x → ${transformation})`, degree, invariant, transformation };
}

/** The search for the group of an irreducible polynomial: the transitive groups that are still possible, and why. */
export class Inquiry<C> {
  readonly equation: Equation<C>;
  readonly separation: TschirnhausSearch;
  candidates: readonly TransitiveGroup[];
  readonly #steps: FormalStep[] = [];

  constructor(equation: Equation<C>) {
    const { degree, control } = equation;
    this.equation = equation;
    this.separation = new TschirnhausSearch([degree], formalSchedule(control?.seed), control);
    this.candidates = transitiveGroups(degree);
    this.learn({ by: 'factorization', degree, reason: `The polynomial is irreducible of degree ${degree}.` });
  }

  /** Whether several groups are still possible. */
  get isOpen(): boolean {
    return this.candidates.length > 1;
  }

  /** The group with its proof, once the inquiry is closed. */
  get result(): FormalGaloisGroup {
    return { ...namedGroup(this.candidates[0]), steps: this.#steps };
  }

  /** Records a step, and keeps the candidates that agree with it. */
  learn(finding: StepClaim, agrees: (G: TransitiveGroup) => boolean = () => true): void {
    this.candidates = this.candidates.filter(agrees);
    const candidates = this.candidates.map(({ label }) => label);
    if (candidates.length === 0) throw new Error(`no transitive group agrees with this step: ${finding.reason}`);
    const left = candidates.length > NAMED_CANDIDATES ? `${candidates.length} groups` : candidates.join(', ');
    this.#steps.push({ outcome: 'noted', ...finding, reason: `${finding.reason} Left: ${left}.`, candidates });
    checkpoint(this.equation.control, 'candidate groups', candidates.length);
  }

  /** The words and the data for a resolvent just computed, with the transformation that it took. */
  describe(
    invariant: string,
    resolvent: Dense<C>,
  ): { subject: string; degree: number; invariant: string; transformation?: string } {
    return describeResolvent({ name: invariant, degree: resolvent.length - 1 }, this.separation.transformations[0]);
  }
}
