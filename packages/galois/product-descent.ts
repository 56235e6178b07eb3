// The one descent, for any base field: the group of each irreducible factor, and then that of their product.
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { Context } from './context.ts';
import { descend, suitsTable } from './descent.ts';
import { type FactorGroup, type NamedGroup, namedProduct } from './galois-group.ts';
import type { Solved } from './irreducible-factor.ts';
import { recognizeGiant } from './jordan.ts';
import { descendByLayers, descendProduct } from './layered/descent.ts';
import type { Factor } from './roots/approximate-roots.ts';
import type { GaloisStep } from './steps.ts';
import { abridged, note, textOver } from './wording.ts';

/** A group with its proof, and the factors through whose roots its points are numbered. */
export interface Descended<F> {
  readonly named: NamedGroup;
  readonly steps: readonly GaloisStep[];
  readonly parts: readonly Solved<F>[];
}

function groupOfFactor<C>(factor: Factor<C>, context: Context<C>, isAlone: boolean): FactorGroup {
  if (suitsTable(context.ground, factor.degree)) return descend(factor, context);
  return (
    recognizeGiant(factor, context.ground) ??
    descendByLayers(factor, context, isAlone && context.control?.proof === false)
  );
}

/** The step that tells the degrees of the distinct irreducible factors of a polynomial. `why` shows it irreducible. */
export function factorizationStep(
  f: Dense<unknown>,
  factors: readonly { degree: number }[],
  why: string = 'factoring finds no factor',
): GaloisStep {
  const degrees = factors.map(({ degree }) => degree);
  if (degrees[0] === f.length - 1) return note('irreducibility', `The polynomial is irreducible: ${why}.`);
  const listed =
    degrees.length > 1
      ? `distinct irreducible factors of degrees ${degrees.join(', ')}`
      : `one irreducible factor, of degree ${degrees}`;
  return note('factorization', `The polynomial has ${listed}.`, { degrees });
}

/** The group of some irreducible separable polynomials, on all their roots. Its proof begins with the steps given. */
export function descendFrom<C, F extends Factor<C>>(
  factors: readonly F[],
  first: readonly GaloisStep[],
  context: Context<C>,
): Descended<F> {
  const steps = [...first];
  // The descent on a product needs each group on its numbered roots.
  const isAlone = factors.filter(({ degree }) => degree > 1).length === 1;
  const parts = factors
    .map((factor) => ({ factor, ...groupOfFactor(factor, context, isAlone) }))
    // The layers of the first group need no descent, so the largest goes there.
    .sort((a, b) => Number(b.named.order - a.named.order));
  if (parts.length === 1) return { named: parts[0].named, steps: [...first, ...parts[0].steps(0)], parts };

  let offset = 0;
  for (const { factor, statesModel, steps: own } of parts) {
    const roots = factor.degree === 1 ? `root x${offset + 1}` : `roots x${offset + 1} to x${offset + factor.degree}`;
    const descent = factor.degree > 1 ? own(offset) : [];
    // The steps on the product use the factor's model, even where its own descent did not.
    const unsaid = factor.degree > 1 && !statesModel ? factor.describeModel() : '';
    const name = abridged(textOver(context.ground.ring, factor.polynomial));
    steps.push(note('factorization', `The factor ${name} has the ${roots}.${unsaid}`), ...descent);
    offset += factor.degree;
  }
  const factorGroups = parts.map(({ named }) => named);
  return { named: namedProduct(descendProduct(parts, context, steps), factorGroups), steps, parts };
}
