import type { Dense } from '../../../categories/rings/capabilities.ts';
import { type ComplexNumber, ZERO } from '../../../domains/complex/complex-number.ts';
import { identity } from '../../../domains/groups/permutation.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { InvalidError } from '../../../foundation/errors.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import { Expression } from '../../../foundation/printing/expression.ts';
import { cyclotomicPolynomial } from '../../factor/integer/cyclotomic.ts';
import { factorOverIntegers, type IntegerFactoring } from '../../factor/integer/factor-integer.ts';
import type { RationalGaloisGroup } from '../../galois/rational-galois-group.ts';
import { galoisGroupOverQ } from '../../galois/stauduhar.ts';
import { abridged, polynomialText } from '../../galois/wording.ts';
import { compositionFactors } from '../../groups/names/composition-factors.ts';
import { polynomialAt } from '../conjugates/conjugates.ts';
import { argumentOf, cyclotomicBase, turnOf } from './cyclotomy.ts';
import { checkValues, type NamedRadical } from './evaluation.ts';
import { rootFormula } from './one-root.ts';
import { PrincipalRoots } from './principal-roots.ts';
import { collected, radicalsIn, type RadicalSum, scaledSum, sumExpression, termOf } from './radical-sums.ts';
import { abelianSteps } from './series.ts';
import { Writer } from './writer.ts';

/** What `solveByRadicals` takes. */
export interface RadicalOptions extends Control {
  /** Only one root of each irreducible factor: the greatest real one, if there is one. */
  readonly one?: boolean;
}

/** The roots of a polynomial in radicals. */
export interface RadicalSolution {
  readonly radicals: readonly NamedRadical[];
  /** The distinct roots, factor by factor: each in the names of the radicals, and as a number. */
  readonly roots: readonly { readonly expression: Expression; readonly value: ComplexNumber }[];
  /** Whether ruler and compass construct every root: whether square roots are enough. */
  readonly constructible: boolean;
}

/** A root as a sum, with its value. */
interface Written {
  readonly sum: RadicalSum;
  readonly value: ComplexNumber;
}

/** Solves irreducible polynomials in one list of radicals. */
class RadicalSolver {
  readonly #radicals = new PrincipalRoots();
  readonly #unity = new Map<number, RadicalSum[]>();
  readonly #options: RadicalOptions;
  readonly #groupOf: (f: Dense<bigint>) => RationalGaloisGroup;

  constructor(options: RadicalOptions, groupOf: (f: Dense<bigint>) => RationalGaloisGroup) {
    [this.#options, this.#groupOf] = [options, groupOf];
  }

  /** The roots of the irreducible polynomial with this solvable group, or those that are `wanted`. */
  roots(G: RationalGaloisGroup, wanted?: (root: ComplexNumber) => boolean): Written[] {
    const ground = cyclotomicBase(G, this.#groupOf);
    const { point, model, roots } = ground;
    const steps = abelianSteps(ground.group, point);
    const degree = steps.reduce((all, { transversal }) => all * transversal.length, ground.embeddings.length);
    checkLimit('radicalDegree', degree, 'the degree of the field of the radicals', this.#options.limits);

    const writer = new Writer(ground, this.#radicals, (p) => this.#powersOfZeta(p));
    const alone = wanted !== undefined || this.#options.one === true;
    const { formula, top, embeddings } = rootFormula(ground, steps, writer, alone, this.#options);
    // The first embedding that reaches a root moves the fewest radicals.
    const images = embeddings.map(({ sigma }) => sigma[point]);
    const points = [...new Set(images)].filter((i) => (wanted ? wanted(roots.get(i)!) : !alone || i === point));
    const values = polynomialAt(
      points.map((i) => roots.get(i)!),
      [model.shift, 1n],
      model.scale,
    );
    return points.map((i, k) => {
      checkpoint(this.#options, 'conjugate roots', k, points.length);
      const shifted = collected([
        ...writer.conjugate(formula, top, images.indexOf(i)),
        termOf(Rational.fromInteger(model.shift)),
      ]);
      return {
        sum: scaledSum(shifted, Rational.fraction(1n, model.scale)),
        value: shifted.length === 0 ? ZERO : values[k],
      };
    });
  }

  /** The roots with the radicals that they use, named in turn, and checked. */
  solution(roots: readonly Written[]): Pick<RadicalSolution, 'radicals' | 'roots'> {
    const { list } = this.#radicals;
    const used = new Set(roots.flatMap(({ sum }) => sum.flatMap(radicalsIn)));
    for (const i of used) for (const j of list[i].radicand.flatMap(radicalsIn)) used.add(j);
    const kept = [...used].sort((i, j) => i - j);
    const nameOf = (i: number): string => `r${kept.indexOf(i) + 1}`;
    const written = (sum: RadicalSum): Expression => sumExpression(sum, (i) => Expression.symbol(nameOf(i)));
    const radicals = kept.map((i) => ({
      name: nameOf(i),
      degree: list[i].degree,
      radicand: written(list[i].radicand),
    }));
    const expressed = roots.map(({ sum, value }) => ({ expression: written(sum), value }));
    checkValues(
      radicals,
      kept.map((i) => this.#radicals.isReal(list[i].radicand)),
      expressed,
      this.#options,
    );
    return { radicals, roots: expressed };
  }

  /** The powers of exp(2πi/p). From p = 5 on, it is the principal root of its square, and so gets a name. */
  #powersOfZeta(p: number): RadicalSum[] {
    if (this.#unity.has(p)) return this.#unity.get(p)!;
    const half = (sign: bigint): Rational => Rational.fraction(sign, 2n);
    if (p === 3) {
      const root = this.#radicals.adjoin([termOf(Rational.fromInteger(-3n))], 2, Math.PI);
      return [[termOf(Rational.one)], ...[1n, -1n].map((sign) => [termOf(half(-1n)), termOf(half(sign), root)])];
    }
    const [square] = this.roots(this.#groupOf(cyclotomicPolynomial(p)), (z) => turnOf(argumentOf(z), p) === 2);
    const zeta = this.#radicals.adjoin(square.sum, 2, (4 * Math.PI) / p);
    this.#unity.set(
      p,
      identity(p).map((k) => [termOf(Rational.one, zeta, k)]),
    );
    return this.#unity.get(p)!;
  }
}

function notSolvable(G: RationalGaloisGroup, isFactor: boolean): InvalidError {
  const [{ name, order }] = compositionFactors(G.group);
  const subject = isFactor ? `the factor ${abridged(polynomialText(G.factors[0]))}` : 'the polynomial';
  const group = G.label === null || G.label === G.name ? G.name : `${G.label} (${G.name})`;
  const simple = name.startsWith('simple')
    ? `a factor that is ${name}`
    : `the simple factor ${name}, of order ${abridged(`${order}`)}`;
  return new InvalidError(`${subject} is not solvable by radicals: its Galois group ${group} has ${simple}`);
}

/** The distinct roots of an integer polynomial in principal roots of prime degree. An unsolvable group is `invalid`. */
export function solveByRadicals(
  f: Dense<bigint>,
  options: RadicalOptions = {},
  factorizer: IntegerFactoring = factorOverIntegers,
): RadicalSolution {
  if (f.length < 2) throw new InvalidError('a constant has no roots');
  const groupOf = (g: Dense<bigint>): RationalGaloisGroup => galoisGroupOverQ(g, options, factorizer);
  const groups = factorizer(f, options).factors.map(({ factor }) => groupOf(factor));
  const unsolvable = groups.find(({ solvable }) => !solvable);
  if (unsolvable) throw notSolvable(unsolvable, groups.length > 1);
  const solver = new RadicalSolver(options, groupOf);
  const constructible = groups.every(({ order }) => (order & (order - 1n)) === 0n);
  return { ...solver.solution(groups.flatMap((G) => solver.roots(G))), constructible };
}
