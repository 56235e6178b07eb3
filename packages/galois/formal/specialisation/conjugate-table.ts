import { denseValue } from '../../../../categories/polynomials/dense-arithmetic.ts';
import type { CommutativeRing } from '../../../../categories/rings/commutative-ring.ts';
import type { Permutation } from '../../../../domains/groups/permutation.ts';
import { KeyedNumbering } from '../../../../foundation/combinatorics/orbit-search.ts';
import { listKey } from '../../../../foundation/list-key.ts';
import type { Invariant } from '../../../groups/invariant.ts';
import { type FormProduct, FormProducts, formValue } from '../../../groups/linear-forms.ts';
import type { Transformation } from '../../tschirnhaus.ts';

/** Conjugates of an invariant, laid out to be evaluated at many points. A product that they share is computed once. */
export class ConjugateTable {
  readonly #forms = new FormProducts();
  readonly #terms: readonly FormProduct[];
  /** Each product is an earlier one times a form. The first is empty. */
  readonly #products = new KeyedNumbering<readonly number[]>([], listKey);
  /** For each term of each conjugate, twice the number of its product, plus one for a minus sign. */
  readonly #conjugates: Int32Array[] = [];

  constructor({ terms }: Invariant) {
    this.#terms = terms.map((forms) => this.#forms.product(forms));
  }

  /** Enters σ·invariant, and gives its number. */
  add(sigma: Permutation): number {
    const codes = this.#terms.map((term) => {
      const { negative, factors } = this.#forms.act(sigma, term);
      return 2 * factors.reduce((prefix, form) => this.#products.numberOf([prefix, form]), 0) + Number(negative);
    });
    return this.#conjugates.push(Int32Array.from(codes)) - 1;
  }

  /** The value of each conjugate by its number, at the transformed point, with `weights` times its terms. */
  at<T>(S: CommutativeRing<T>, point: readonly T[], p: Transformation, weights?: readonly T[]): (k: number) => T {
    const images = point.map((x) => denseValue(S, p.map(S.fromInteger), x));
    const forms = this.#forms.forms.map((form) => formValue(S, form, images));
    const products = [S.one];
    for (const [prefix, form] of this.#products.values.slice(1)) {
      products.push(prefix === 0 ? forms[form] : S.mul(products[prefix], forms[form]));
    }
    return (k) => {
      const signed: T[][] = [[], []];
      this.#conjugates[k].forEach((code, i) => {
        signed[code & 1].push(weights ? S.mul(weights[i], products[code >> 1]) : products[code >> 1]);
      });
      return S.sub(S.sum(signed[0]), S.sum(signed[1]));
    };
  }
}
