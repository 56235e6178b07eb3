import { evaluateTerms } from '../../../categories/polynomials/terms.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import {
  DistributedMultivariatePolynomial,
  type DistributedRing,
} from '../../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { groupedBy } from '../../../foundation/grouping.ts';
import { freshStem } from '../../../foundation/names.ts';
import type { SeparatingInvariants } from '../families/separating-invariants.ts';
import type { Polynomial } from '../system.ts';
import { type Stratum, valueAt } from './decomposition.ts';
import type { FunctionField } from './function-field.ts';
import { candidateGenerators } from './generators.ts';
import type { GenericPoint } from './maximal-ideals.ts';
import type { OrbitModel } from './orbit-model.ts';
import { separableDegree, type SimpleSubfield, subfieldOf } from './subfield.ts';

/** A zero of a model, with the field that the values of the invariants generate there. */
export interface Member<C> extends SimpleSubfield {
  readonly point: GenericPoint;
  /** The generator t of that field, as a polynomial in the invariants. */
  readonly generator: Polynomial<C>;
  /** Each invariant as a polynomial in t. */
  readonly values: readonly Dense<unknown>[];
  readonly orbit: { readonly size: number; readonly zeros: number };
}

/** The zeros of a model at which the invariants have conjugate values. */
export interface OrbitClass<C> {
  readonly over: FunctionField<C>;
  readonly members: readonly Member<C>[];
}

/** The classes under invariants that tell all orbits apart. */
export interface OrbitClasses<C> {
  readonly invariants: SeparatingInvariants<C>;
  /** The polynomials in the names of the invariants, and then the parameters. */
  readonly formulas: DistributedRing<C>;
  readonly classes: readonly OrbitClass<C>[];
}

/** The first candidate that generates all the values. The choice depends on nothing else, so conjugates get the same. */
function generatorOf<C>(
  S: DistributedRing<C>,
  F: FunctionField<C>,
  { field: L, coordinates }: GenericPoint,
  given: readonly Dense<unknown>[],
  control?: Control,
): Omit<Member<C>, 'point' | 'orbit'> {
  const all = S.variables.names.map((name, v) => given[v] ?? coordinates.get(name));
  const algebraic = given.flatMap((a, v) => (a.length > 1 ? [S.variable(v)] : []));
  const candidates = candidateGenerators(
    S,
    algebraic.length > 0 ? algebraic : [S.zero],
    F.free.map(S.variable),
    control?.seed,
  );
  for (;;) {
    checkpoint(control, 'describing a component', L.rank);
    const generator = candidates.next().value;
    const subfield = subfieldOf(
      F.field,
      L,
      evaluateTerms(L, generator, (c) => L.embed(F.from(S, S.embed(c))), all),
    );
    const values = given.map(subfield.express);
    if (values.every((value) => value !== undefined)) return { ...subfield, generator, values };
  }
}

const written = <C>({ field }: FunctionField<C>, f: Dense<unknown> | undefined): string =>
  f?.map(field.format).join() ?? '?';

/** Whether a class holds just one orbit for each value of the invariants. */
function isSeparated<C>({ over: { field }, members }: OrbitClass<C>): boolean {
  const zeros = members.reduce((sum, { point }) => sum + separableDegree(field, point.field.modulus), 0);
  return zeros === separableDegree(field, members[0].minimalPolynomial) * members[0].orbit.zeros;
}

/** Gathers the zeros into classes. An orbit sum in the unknowns of `R` is added only if it parts two orbits. */
export function orbitClasses<C>(
  R: DistributedRing<C>,
  model: OrbitModel<C>,
  layers: readonly Stratum<C>[],
  control?: Control,
): OrbitClasses<C> {
  const { coordinates, parameters } = model;
  const stem = freshStem('u', [...R.variables.names, ...R.base.symbols().keys()]);
  const arrangements: { name: string; polynomial: Polynomial<C> }[] = [];
  const known = layers.map(({ over, points }) =>
    points.map((point) => ({ point, orbit: model.orbitOf(over, point), given: model.symmetricValues(over, point) })),
  );
  function gathered(): OrbitClasses<C> {
    const names = [
      ...coordinates.flatMap((block) => block.names),
      ...arrangements.map(({ name }) => name),
      ...parameters,
    ];
    const S = DistributedMultivariatePolynomial(R.base, names, 'degrevlex');
    const classes = layers.flatMap(({ over }, i) => {
      const all = known[i].map(({ point, orbit, given }) => ({
        point,
        orbit,
        ...generatorOf(S, over, point, given, control),
      }));
      const key = ({ generator, minimalPolynomial, values }: Member<C>): string =>
        [S.format(generator), ...[minimalPolynomial, ...values].map((f) => written(over, f))].join(';');
      return [...groupedBy(all, key).values()].map((members) => ({ over, members }));
    });
    return { invariants: { coordinates, arrangements }, formulas: S, classes };
  }

  let found = gathered();
  for (const polynomial of model.arrangements()) {
    const mixed = found.classes.filter((own) => !isSeparated(own));
    if (mixed.length === 0) break;
    checkpoint(control, 'separating the orbits', R.totalDegree(polynomial));
    const parts = ({ over, members }: OrbitClass<C>): boolean => {
      const values = members.map(({ point, express }) => express(valueAt(over, point, R, polynomial)));
      return values.includes(undefined) || new Set(values.map((f) => written(over, f))).size > 1;
    };
    if (!mixed.some(parts)) continue;
    arrangements.push({ name: `${stem}${arrangements.length + 1}`, polynomial });
    layers.forEach(({ over }, i) =>
      known[i].forEach(({ point, given }) => given.push(valueAt(over, point, R, polynomial))),
    );
    found = gathered();
  }
  return found;
}
