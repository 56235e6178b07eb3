import { denseProduct } from '../../../categories/polynomials/dense-arithmetic.ts';
import { densePrimitivePart, isSquareFree } from '../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { ResiduePolynomials } from '../../../domains/modular/residue-polynomials.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { smallPrimes } from '../../../domains/numbers/primes.ts';
import type { Control } from '../../../foundation/control.ts';
import type { Parametrization, Point, Polynomial } from '../system.ts';
import { pointsOf } from './components.ts';
import { imagesFrom } from './images.ts';
import { coordinateForm, type IntegerForm } from './linear-forms.ts';
import { parametrize } from './parametrization.ts';
import type { ZeroSet } from './zero-set.ts';

/** By Gauss's lemma, the leading coefficient of a form's primitive polynomial bounds the poles of that form. */
export const leadOf = ({ polynomial }: Parametrization): bigint => densePrimitivePart(Integer, polynomial).at(-1)!;

/** Finitely many zeros, given by a proven parametrization of each class of conjugates, all by one form. */
export class ParametrizedZeros implements ZeroSet {
  readonly dimension = 0;
  readonly components: readonly (readonly Point[])[];
  readonly #equations: readonly Polynomial[];
  readonly #form: IntegerForm;
  readonly #parts: readonly Parametrization[];
  readonly #control: Control | undefined;
  /** For each part and each variable, a bound on the poles. */
  readonly #poles: bigint[][];
  readonly #areApart = new Map<number, boolean>();

  constructor(
    equations: readonly Polynomial[],
    form: IntegerForm,
    parts: readonly Parametrization[],
    control?: Control,
  ) {
    [this.#equations, this.#form, this.#parts, this.#control] = [equations, form, parts, control];
    this.components = parts.map((part) => pointsOf(part, control));
    this.#poles = parts.map(() => []);
  }

  denominator(variables: readonly number[], component?: number): bigint {
    const chosen = component === undefined ? [...this.#parts.keys()] : [component];
    return Integer.product(
      chosen.flatMap((c) => variables.map((v) => (this.#poles[c][v] ??= this.#polesOf(this.#parts[c], v)))),
    );
  }

  byVariables(component: number): Parametrization[] | undefined {
    const forms = this.#form.map((_, v) => coordinateForm(this.#form.length, v));
    const part = this.#parts[component];
    return forms.every((form) => separates(part, form)) ? forms.map((form) => this.#by(part, form)) : undefined;
  }

  #polesOf(part: Parametrization, v: number): bigint {
    const [form, size] = [this.#form, BigInt(part.polynomial.length - 1)];
    // A rational coordinate is the ratio of two leading coefficients.
    const [numerator, lead] = [part.numerators[v], size * part.polynomial.at(-1)!];
    const top = numerator[part.polynomial.length - 2] ?? 0n;
    if (part.polynomial.slice(1).every((c, k) => (numerator[k] ?? 0n) * lead === top * BigInt(k + 1) * c)) {
      return Integer.abs(lead / Integer.gcd(lead, top)) ** size;
    }
    if (separates(part, coordinateForm(form.length, v))) return leadOf(this.#by(part, coordinateForm(form.length, v)));
    // Otherwise c times the variable is the difference of two forms that separate.
    for (let c = 1; ; c = c > 0 ? -c : 1 - c) {
      const other = form.with(v, form[v] + c);
      if (separates(part, other)) return leadOf(part) * leadOf(this.#by(part, other)) * BigInt(Math.abs(c)) ** size;
    }
  }

  /** The parametrization of a part by another form, which separates its points. */
  #by(part: Parametrization, form: IntegerForm): Parametrization {
    if (form.join() === this.#form.join()) return part;
    const images = imagesFrom(part, form);
    // Solutions that agree with these modulo a prime are these, if all the solutions stay apart there.
    const isSame = (guess: Parametrization): boolean => {
      for (const primes = smallPrimes(); ;) {
        const p = primes.next().value;
        const [image, P] = [images(p), new ResiduePolynomials(p)];
        const lead = P.reduce([guess.polynomial.at(-1)!]);
        if (!image || lead.length === 0 || !isSquareFree(ZmodP(p), image.polynomial) || !this.#staysApart(p)) continue;
        const wanted = [image.polynomial, ...image.numerators].map((g) => denseProduct(ZmodP(p), g, lead));
        return [guess.polynomial, ...guess.numerators].every((g, i) => String(P.reduce(g)) === String(wanted[i]));
      }
    };
    const isRight = this.#parts.length === 1 ? (): boolean => true : isSame;
    return parametrize(this.#equations, part.polynomial.length - 1, form, images, isRight, this.#control);
  }

  #staysApart(p: number): boolean {
    if (!this.#areApart.has(p)) {
      const [K, P] = [ZmodP(p), new ResiduePolynomials(p)];
      const product = this.#parts.reduce<Dense<number>>(
        (f, { polynomial }) => denseProduct(K, f, P.reduce(polynomial)),
        [1],
      );
      this.#areApart.set(p, product.length === this.components.flat().length + 1 && isSquareFree(K, product));
    }
    return this.#areApart.get(p)!;
  }
}

/** Whether a form takes distinct values at the points. A yes is certain, and a no is likely. */
function separates(part: Parametrization, form: IntegerForm): boolean {
  const images = imagesFrom(part, form);
  for (const primes = smallPrimes(); ;) {
    const p = primes.next().value;
    const image = images(p);
    if (image) return isSquareFree(ZmodP(p), image.polynomial);
  }
}
