// The one descent, for any base field: the group of each irreducible factor, and then that of their product.
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { Context } from './context.ts';
import { descend, suitsTable } from './descent.ts';
import { type FactorGroup, type NamedGroup, namedProduct } from './galois-group.ts';
import { irreducibleWithoutFactoring } from './irreducibility.ts';
import type { Solved } from './irreducible-factor.ts';
import { recognizeGiant } from './jordan.ts';
import { descendByLayers, descendProduct } from './layered/descent.ts';
import type { Irreducible } from './roots/approximate-roots.ts';
import type { GaloisStep } from './steps.ts';
import { abridged, note, textOver } from './wording.ts';

/** A group with its proof, and the factors through whose roots its points are numbered. */
export interface Descended<F> {
  readonly named: NamedGroup;
  readonly steps: readonly GaloisStep[];
  readonly parts: readonly Solved<F>[];
}

/** Gives some coprime polynomials their roots, all in one field. */
export type Equations<C, F> = (factors: readonly Dense<C>[]) => F[];

function groupOfFactor<C>(factor: Irreducible<C>, context: Context<C>): FactorGroup {
  if (suitsTable(context.ground, factor.degree)) return descend(factor, context);
  return recognizeGiant(factor, context.ground) ?? descendByLayers(factor, context);
}

function splitIntoFactors<C, F extends Irreducible<C>>(
  f: Dense<C>,
  equations: Equations<C, F>,
  { ground }: Context<C>,
): [factors: F[], step: GaloisStep] {
  const [whole] = equations([f]);
  const why = irreducibleWithoutFactoring(whole);
  const factors = why ? [f] : ground.factorize(f);
  if (factors[0].length === f.length)
    return [
      [whole],
      note(
        'irreducibility',
        `The polynomial is irreducible: ${why ?? `factoring over ${ground.name} finds no factor`}.`,
      ),
    ];
  const degrees = factors.map(({ length }) => length - 1);
  const listed =
    degrees.length > 1
      ? `distinct irreducible factors of degrees ${degrees.join(', ')}`
      : `one irreducible factor, of degree ${degrees}`;
  return [equations(factors), note('factorization', `The polynomial has ${listed}.`, { degrees })];
}

/** The group of a polynomial whose irreducible factors are separable, on its distinct roots. */
export function descendFrom<C, F extends Irreducible<C>>(
  f: Dense<C>,
  equations: Equations<C, F>,
  context: Context<C>,
): Descended<F> {
  const [factors, first] = splitIntoFactors(f, equations, context);
  const steps = [first];
  const parts = factors
    .map((factor) => ({ factor, ...groupOfFactor(factor, context) }))
    // The layers of the first group need no descent, so the largest goes there.
    .sort((a, b) => Number(b.named.order - a.named.order));
  if (parts.length === 1) return { named: parts[0].named, steps: [first, ...parts[0].steps(0)], parts };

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
