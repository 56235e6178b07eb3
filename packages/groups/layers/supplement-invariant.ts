// Invariants of the supplements of an abelian layer, as short programs.
//
// For a linear form y on the lines of a layer, let Y_s be the sum of the monomials that take one point from each line
// in the support of y, at places with y·x = s. These p polynomials are a convolution, so they are cheap, and the layer
// shifts s by y of its coordinates. Over F_2, Y_0 - Y_1 is a product of differences. The stabilizer of the line of y
// also moves s, through its upper layers; a family Z from those layers, found in the same way, undoes that. The
// convolution of Y and Z, summed over the orbit of y, is the invariant.
import { type Action, Orbit } from '../../../domains/groups/orbit.ts';
import type { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { compose, identity, invert, type Permutation } from '../../../domains/groups/permutation.ts';
import type { Matrix } from '../../../domains/matrices/matrix.ts';
import type { Control } from '../../../foundation/control.ts';
import { listKey } from '../../../foundation/list-key.ts';
import type { Random } from '../../../foundation/random.ts';
import { nullSpace } from '../../linear/linear-systems.ts';
import { convolution, type PermutedFamily, type Program } from './families.ts';
import { type AbelianLayer, type Layer, levelsByLayer } from './layer.ts';
import { layersOn } from './series.ts';
import { layerElement } from './layer-module.ts';
import type { Supplement } from './supplements.ts';
import { PointTower, withPoints } from './tower.ts';

/** The random information sets among which forms of low weight are sought, and the lightest ones whose orbits are compared. */
const SEARCH = { informationSets: 3, compared: 4 };

/** The conjugates of an invariant of a supplement, one for each coset. */
export interface SupplementInvariant {
  /** The number of images of the linear form that the invariant adds up. */
  readonly terms: number;
  /** The conjugates with these numbers, by default all. */
  conjugates(numbers?: readonly number[]): Program;
  /** An element that carries the first conjugate to the one with this number. */
  coset(number: number): Permutation;
  /** The terms of all the conjugates, p for each image of the form. G is transitive on them, and H is not. */
  termFamily(): PermutedFamily;
}

/** The transports of the convolution Y*Z along the orbit of y. */
interface OrbitTerms {
  readonly transversal: readonly Permutation[];
  /** The p polynomials that an element of the transversal makes. */
  term(t: Permutation): Program;
}

/** How G permutes the terms y·x = s, for the forms y in an orbit of H. It writes g = hn, where h moves only the form. */
function actionOnTerms(
  orbit: Orbit<number[]>,
  upper: readonly Layer[],
  layer: AbelianLayer,
): PermutedFamily['permute'] {
  const { field: K, lines } = layer;
  const places = identity(lines[0].length);
  const levels = levelsByLayer(orbit.group, upper).slice(0, -1).flat();
  return (g) => {
    const h = levels.reduce(
      (known, { point, transversal }) => compose(known, transversal[known.indexOf(g[point])]),
      identity(g.length),
    );
    const n = layer.coordinates(compose(invert(h), g));
    return orbit.values.flatMap((y) => {
      const { form } = layer.moveForm(h, y);
      const [i, b] = [orbit.indexOf(form), form.findIndex((c) => c !== 0)];
      const scale = K.div(orbit.values[i][b], form[b]);
      return places.map((s) => i * places.length + K.mul(scale, K.add(s, K.dot(y, n))));
    });
  };
}

/** Builds invariants. Its random choices change their size, and never their stabilizer. */
export class InvariantBuilder {
  readonly #random: Random;
  readonly #control: Control | undefined;

  constructor(random: Random, control?: Control) {
    [this.#random, this.#control] = [random, control];
  }

  /** An invariant of H. The caller must see that its conjugates differ, which they do but for accidents. */
  invariantOf(H: Supplement, upper: readonly Layer[], layer: AbelianLayer): SupplementInvariant {
    const { field: K } = layer;
    const p = Number(K.characteristic);
    const [kernel, cosets] = [H.kernelBasis, H.cosetBasis].map((basis) => basis.map((n) => layer.coordinates(n)));
    const orbit = this.#shortOrbit(H.group, layer, kernel, (y) =>
      cosets.some((n) => K.dot(y, n) !== 0) ? y : undefined,
    );
    const { transversal, term } = this.#orbitTerms(orbit, upper, layer, () => 0);
    // An element of the layer shifts each term by its value under that term's form.
    const shifts = orbit.values.map((y) => cosets.map((n) => K.dot(y, n)));
    const digits = (number: number): number[] => cosets.map((_, k) => Math.floor(number / p ** k) % p);
    return {
      terms: transversal.length,
      conjugates:
        (numbers = identity(H.index)) =>
        (R, at) => {
          const terms = transversal.map((t) => term(t)(R, at));
          return numbers
            .map(digits)
            .map((weights) => terms.map((own, i) => own[K.dot(shifts[i], weights)]).reduce(R.add));
        },
      coset: (number) => layerElement(H.cosetBasis, digits(number), H.group.degree),
      termFamily: () => ({
        size: p * orbit.size,
        permute: actionOnTerms(orbit, upper, layer),
        values: (R, at) => (i) => term(transversal[Math.floor(i / p)])(R, at)[i % p],
      }),
    };
  }

  /** Polynomials in the points of the layers that U permutes as it does `line`, an affine line on which it acts through them. */
  #familyLike(line: readonly number[], U: PermutationGroup, layers: readonly Layer[]): Program {
    const fixed = line.findIndex((point) => U.generators.every((g) => g[point] === point));
    if (fixed >= 0) return (R) => line.map((_, s) => (s === fixed ? R.one : R.zero));
    const kernels = levelsByLayer(U, layers).map(([{ generators }]) => generators);
    const lowest = kernels.findLastIndex((generators) => generators.some((g) => line.some((q) => g[q] !== q)));
    const [upper, layer] = [layers.slice(0, lowest), layers[lowest]];
    if (layer.kind === 'simple') {
      // U meets this layer in a group that is not perfect, so its own series is finer there.
      const tower = new PointTower(U);
      const finer = layersOn(tower, layer.points);
      const family = this.#familyLike(line, tower.group, [...upper, ...finer]);
      return (R, at) => family(R, tower.values(R, at));
    }

    // The lowest layer that acts is abelian and normal, so it acts by the translations.
    const { field: K } = layer;
    const shiftOf = (g: Permutation): number => line.indexOf(g[line[0]]);
    const moving = kernels[lowest].find((n) => shiftOf(n) !== 0)!;
    const unit = layer.coordinates(moving).map((c) => K.div(c, shiftOf(moving)));
    const kernel = kernels[lowest].map((n) => layer.coordinates(n).map((c, b) => K.sub(c, K.mul(shiftOf(n), unit[b]))));
    const orbit = this.#shortOrbit(U, layer, kernel, (y) => {
      const value = K.dot(y, unit);
      return value === 0 ? undefined : y.map((c) => K.div(c, value));
    });
    const { transversal, term } = this.#orbitTerms(orbit, upper, layer, shiftOf);
    const places = transversal.map((t) => line.map((point) => line.indexOf(t.indexOf(point))));
    return (R, at) => {
      const terms = transversal.map((t) => term(t)(R, at));
      return line.map((_, s) => terms.map((own, i) => own[places[i][s]]).reduce(R.add));
    };
  }

  /** A short orbit of lines of forms that vanish on `kernel`. `admit` rejects a form, or scales it. */
  #shortOrbit(
    U: PermutationGroup,
    layer: AbelianLayer,
    kernel: Matrix<number>,
    admit: (y: number[]) => number[] | undefined,
  ): Orbit<number[]> {
    const { field: K, lines } = layer;
    const onLines: Action<number[]> = {
      act: (g, y) => layer.moveForm(g, y).form,
      key(y) {
        const first = y.find((c) => c !== 0)!;
        return listKey(first === 1 ? y : y.map((c) => K.div(c, first)));
      },
    };
    const weight = (y: readonly number[]): number => y.filter((c) => c !== 0).length;
    const forms = identity(SEARCH.informationSets).flatMap(() => {
      const order = identity(lines.length)
        .map((b) => [this.#random.below(2 ** 30), b])
        .sort(([a], [b]) => a - b)
        .map(([, b]) => b);
      const rows = [order.map(() => 0), ...kernel.map((n) => order.map((b) => n[b]))];
      const back = invert(order);
      return nullSpace(K, rows).map((y) => admit(back.map((k) => y[k])));
    });
    const [lightest, ...others] = forms.filter((y) => y !== undefined).sort((a, b) => weight(a) - weight(b));
    let best = Orbit.of(U, lightest, onLines, this.#control?.limits);
    for (const y of others.filter((other) => best.indexOf(other) < 0).slice(0, SEARCH.compared - 1)) {
      best = Orbit.within((best.size * weight(best.values[0]) - 1) / weight(y), U, y, onLines) ?? best;
    }
    return best;
  }

  /** Terms whose p polynomials the stabilizer of the form moves by the affine maps that send 0 to `shiftOf(g)`. */
  #orbitTerms(
    orbit: Orbit<number[]>,
    upper: readonly Layer[],
    layer: AbelianLayer,
    shiftOf: (g: Permutation) => number,
  ): OrbitTerms {
    const { field: K, lines } = layer;
    const [form] = orbit.values;
    const places = identity(lines[0].length);
    const support = identity(lines.length).filter((b) => form[b] !== 0);
    const stabilizer = orbit.stabilizer();
    const whatIsLeft = (g: Permutation): Permutation => {
      const image = layer.moveForm(g, form);
      const scale = K.div(form[support[0]], image.form[support[0]]);
      return places.map((s) => K.add(K.mul(scale, K.sub(s, image.shift)), shiftOf(g)));
    };
    const line = places.map((s) => stabilizer.degree + s);
    const correction = this.#familyLike(line, withPoints(stabilizer, line.length, whatIsLeft), upper);
    const factors = support.map((b) => places.map((s) => lines[b][K.div(s, form[b])]));
    const transversal = orbit.values.map((_, i) => orbit.representative(i));
    return {
      transversal,
      term: (t) => (R, at) => {
        const moved: typeof at = (point) => at(t[point]);
        return [...factors.map((points) => points.map(moved)), correction(R, moved)].reduce((a, b) =>
          convolution(R, a, b),
        );
      },
    };
  }
}
