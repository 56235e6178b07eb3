import { densePrimitivePart } from '../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import type { Control } from '../../foundation/control.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { seededRandom } from '../../foundation/random.ts';
import { factorOverIntegers, type IntegerFactoring } from '../factor/integer/factor-integer.ts';
import { isTabulated } from '../groups/transitive-group.ts';
import type { Context } from './context.ts';
import { descend } from './descent.ts';
import { namedProduct } from './galois-group.ts';
import { irreducibleWithoutFactoring } from './irreducibility.ts';
import { IrreducibleFactor } from './irreducible-factor.ts';
import { recognizeGiant } from './jordan.ts';
import { descendByLayers, descendProduct } from './layered/descent.ts';
import { type RationalGaloisGroup, withRoots } from './rational-galois-group.ts';
import type { GaloisStep } from './steps.ts';
import { numericalSchedule } from './tschirnhaus.ts';
import { abridged, note, polynomialText } from './wording.ts';

/** The proven Galois group over Q of an integer polynomial, on its distinct complex roots. */
export function galoisGroupOverQ(
  f: Dense<bigint>,
  control?: Control,
  factorizer: IntegerFactoring = factorOverIntegers,
): RationalGaloisGroup {
  if (f.length < 2) throw new InvalidError('a constant has no roots to permute, so it has no Galois group');
  const factorize: Context['factorize'] = (g) => factorizer(g, control).factors.map(({ factor }) => factor);
  const context: Context = { factorize, schedule: numericalSchedule(seededRandom(control?.seed)), control };
  const steps: GaloisStep[] = [];
  const parts = splitIntoFactors(densePrimitivePart(Integer, f), context, steps)
    .map((factor) => ({
      factor,
      ...(isTabulated(factor.degree)
        ? descend(factor, context)
        : (recognizeGiant(factor) ?? descendByLayers(factor, context))),
    }))
    // The layers of the first group need no descent, so the largest goes there.
    .sort((a, b) => Number(b.named.order - a.named.order));
  if (parts.length === 1) return withRoots(parts[0].named, [...steps, ...parts[0].steps(0)], parts, control);

  let offset = 0;
  for (const { factor, statesModel, steps: own } of parts) {
    const roots = factor.degree === 1 ? `root x${offset + 1}` : `roots x${offset + 1} to x${offset + factor.degree}`;
    const descent = factor.degree > 1 ? own(offset) : [];
    // The steps on the product use the factor's model, even where its own descent did not.
    const unsaid = factor.degree > 1 && !statesModel ? factor.describeModel() : '';
    const name = abridged(polynomialText(factor.polynomial));
    steps.push(note('factorization', `The factor ${name} has the ${roots}.${unsaid}`), ...descent);
    offset += factor.degree;
  }
  const factorGroups = parts.map(({ named }) => named);
  return withRoots(namedProduct(descendProduct(parts, context, steps), factorGroups), steps, parts, control);
}

function splitIntoFactors(f: Dense<bigint>, { factorize, control }: Context, steps: GaloisStep[]): IrreducibleFactor[] {
  const whole = new IrreducibleFactor(f, control);
  const why = irreducibleWithoutFactoring(whole);
  const factors = why ? [f] : factorize(f);
  if (factors[0].length === f.length) {
    steps.push(note('irreducibility', `The polynomial is irreducible: ${why ?? 'factoring over Z finds no factor'}.`));
    return [whole];
  }
  const degrees = factors.map(({ length }) => length - 1);
  const listed =
    degrees.length > 1
      ? `distinct irreducible factors of degrees ${degrees.join(', ')}`
      : `one irreducible factor, of degree ${degrees}`;
  steps.push(note('factorization', `The polynomial has ${listed}.`, { degrees }));
  return factors.map((factor) => new IrreducibleFactor(factor, control));
}
