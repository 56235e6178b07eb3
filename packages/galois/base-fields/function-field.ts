import { denseDerivative, mapIfCan } from '../../../categories/polynomials/dense-arithmetic.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../../categories/rings/commutative-ring.ts';
import type { FiniteFieldCategory } from '../../../categories/rings/finite-field.ts';
import type { IntegralDomain } from '../../../categories/rings/integral-domain.ts';
import { FiniteField } from '../../../domains/extensions/finite-field.ts';
import { fastForm, type FieldEmbedding, residueFieldAt } from '../../../domains/extensions/residue-fields.ts';
import { cycleTypeOrder } from '../../../domains/groups/permutation.ts';
import { gcd } from '../../../domains/numbers/integer-arithmetic.ts';
import { log2Magnitude } from '../../../domains/numbers/magnitude.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import type { Bivariate } from '../../factor/multivariate/bivariate/place-lifting.ts';
import { contextOf, type DescentControl, type GeometricControl } from '../context.ts';
import { checkNotConstant, type ProvenGaloisGroup } from '../galois-group.ts';
import { functionFieldGround, leastScale, placeAt } from '../grounds/function-field.ts';
import type { LocalGround } from '../grounds/local-ground.ts';
import { type LocalFactor, localFactors } from '../local-factor.ts';
import { type Descended, descendFrom, factorizationStep } from '../product-descent.ts';
import { Completion } from '../roots/completion.ts';
import { abridged, note, textOver } from '../wording.ts';

/** The places that bound the degree of the constants of a splitting field. */
const PLACES_FOR_CONSTANTS = 40;

/** The field K(t), with its constants in their fastest form, and the way there. */
function groundOver<C>(
  K: FiniteFieldCategory<C>,
  variable: string,
  control?: DescentControl,
): Pick<FieldEmbedding<C>, 'field' | 'into'> & { ground: LocalGround<Dense<unknown>> } {
  const { field, into, back } = fastForm(K);
  const printed = UnivariatePolynomial(K, variable);
  const R: IntegralDomain<Dense<unknown>> = {
    ...UnivariatePolynomial(field, variable),
    toExpression: (c) => printed.toExpression(c.map(back)),
    format: (c) => printed.format(c.map(back)),
  };
  return { field, into, ground: functionFieldGround(field, R, control) };
}

/** The separable g with f(x) = g(x^q), for an irreducible f. The q-th power takes the roots of f one to one to those of g. */
function separablePart<C>(R: CommutativeRing<C>, f: Dense<C>): Dense<C> {
  const p = Number(R.characteristic);
  return denseDerivative(R, f).length > 0
    ? f
    : separablePart(
        R,
        f.filter((_, i) => i % p === 0),
      );
}

/** The descent over K(t). Given `order`, it takes the roots at t = 0, where Frobenius must have an order that divides it. */
export function descendOverFunctionField<C>(
  K: FiniteFieldCategory<C>,
  variable: string,
  f: Bivariate<C>,
  control?: DescentControl,
  order?: number,
): Descended<LocalFactor<Dense<unknown>>> {
  const { field, into, ground } = groundOver(K, variable, control);
  const found = ground.factorize(f.map((c) => c.map(into)));
  const separable = found.map((factor) => separablePart(ground.ring, factor));
  const scaled = separable.map((polynomial) => ({ polynomial, scale: leastScale(field, polynomial, control) }));
  const origin = placeAt(field, ground.ring, residueFieldAt(field, field.zero));
  const factors = localFactors(
    ground,
    scaled,
    control,
    order === undefined ? undefined : new Completion(ground, origin, order, control),
  );
  const notes = found.flatMap((factor, i) => {
    if (factor === separable[i]) return [];
    const [text, q] = [abridged(textOver(ground.ring, factor)), (factor.length - 1) / factors[i].degree];
    const reason = `The factor ${text} is inseparable: each of its roots counts ${q} times. The group acts on the distinct roots, as it does on their powers x^${q}.`;
    return [note('inseparability', reason, { multiplicity: q })];
  });
  const degrees = found.map(({ length }) => ({ degree: length - 1 }));
  return descendFrom(factors, [factorizationStep(f, degrees), ...notes], contextOf(ground, control));
}

/** A multiple of the degree over K of the constants in the splitting field: they lie in each of its residue fields. */
function constantsDegree<C>(
  K: FiniteFieldCategory<C>,
  f: Bivariate<C>,
  known: number,
  control?: DescentControl,
): number {
  const { into, ground } = groundOver(K, 't', control);
  const factors = ground.factorize(f.map((c) => c.map(into))).map((factor) => separablePart(ground.ring, factor));
  let degree = BigInt(known);
  for (let number = 0; degree === 0n || (degree > 1n && number < PLACES_FOR_CONSTANTS); number++) {
    const type = mapIfCan(factors, (factor) => ground.frobeniusType(factor, number)?.cycleType);
    const own = Math.round(log2Magnitude(ground.place(number).residueField.size) / log2Magnitude(K.size));
    if (type) degree = gcd(degree, BigInt(own) * cycleTypeOrder(type.flat()));
  }
  return Number(degree);
}

/** The group over the closure of K. `known` is a multiple of the degree of the constants, or 0. */
export function geometricGroup<C>(
  K: FiniteFieldCategory<C>,
  variable: string,
  f: Bivariate<C>,
  known: number,
  control?: DescentControl,
): ProvenGaloisGroup {
  const degree = constantsDegree(K, f, known, control);
  const L = FiniteField(
    K,
    degree,
    ['w', 'u', 'v'].find((name) => name !== variable && !K.symbols().has(name)),
  );
  const { named, steps } =
    degree === 1
      ? descendOverFunctionField(K, variable, f, control)
      : descendOverFunctionField(
          L,
          variable,
          f.map((c) => c.map(L.embed)),
          control,
        );
  const reason = `By the residue fields at some places, the constants of the splitting field lie in the field of ${K.size}${degree > 1 ? `^${degree}` : ''} elements. So the group over that field is the geometric one.`;
  return { ...named, steps: [note('constants', reason, { degree }), ...steps] };
}

/** The Galois group over K(t), for a finite field K, on the distinct roots. Each coefficient of `f` is a polynomial in t. */
export function galoisGroupOverFunctionField<C>(
  K: FiniteFieldCategory<C>,
  variable: string,
  f: Dense<Dense<C>>,
  control?: GeometricControl,
): ProvenGaloisGroup {
  checkNotConstant(f);
  if (control?.geometric) return geometricGroup(K, variable, f, 0, control);
  const { named, steps } = descendOverFunctionField(K, variable, f, control);
  return { ...named, steps };
}
