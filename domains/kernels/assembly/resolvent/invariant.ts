import { Fp } from '../word/field';
import { copy, record, Words, zeros } from '../word/memory';
import { combine } from '../word/vectors';
import { Problem } from './problem';
import { Quotient } from './quotient';

/** Powers of the roots up to this one are kept. */
const KEPT_POWERS = 16;

/** Evaluates conjugates of the invariant at the roots. Each monomial is evaluated once, when first needed. */
@unmanaged
export class Invariant {
  private problem: Problem;
  private K: Quotient;
  private coefficients: Words;
  /** Row k·roots + v is root v to the power k + 1, for k < knownPowers. */
  private powers: Words;
  private knownPowers: i32;
  private monomials: Words;
  private isKnown: Words;
  private terms: Words;
  private power: Words;

  static at(problem: Problem, K: Quotient, roots: Words, coefficients: Words): Invariant {
    const invariant = record<Invariant>();
    invariant.problem = problem;
    invariant.K = K;
    invariant.coefficients = coefficients;
    invariant.powers = K.table(KEPT_POWERS * problem.roots);
    copy(invariant.powers, roots, problem.roots * K.stride);
    invariant.knownPowers = 1;
    invariant.monomials = K.table(problem.monomials);
    invariant.isKnown = zeros(problem.monomials);
    invariant.terms = K.table(problem.terms);
    invariant.power = K.table(1);
    return invariant;
  }

  evaluate(out: Words, conjugate: i32): void {
    const K = this.K;
    const terms = this.problem.terms;
    for (let t = 0; t < terms; t++) {
      const m = this.problem.conjugates[conjugate * terms + t];
      if (!this.isKnown[m]) this.evaluateMonomial(m);
      copy(K.at(this.terms, t), K.at(this.monomials, m), K.stride - 4);
    }
    combine(out, this.coefficients, terms, this.terms, K.stride, K.degree);
  }

  private evaluateMonomial(m: i32): void {
    const problem = this.problem;
    const value = this.K.at(this.monomials, m);
    value[0] = Fp.one;
    for (let i = problem.starts[m]; i < problem.starts[m + 1]; i += 2) {
      const factor = this.powerOfRoot(problem.factors[i], problem.factors[i + 1]);
      if (i === problem.starts[m]) copy(value, factor, this.K.degree);
      else this.K.mul(value, value, factor);
    }
    this.isKnown[m] = 1;
  }

  private powerOfRoot(v: i32, exponent: i32): Words {
    const K = this.K;
    const roots = this.problem.roots;
    if (exponent > KEPT_POWERS) {
      K.pow(this.power, K.at(this.powers, v), exponent);
      return this.power;
    }
    for (; this.knownPowers < exponent; this.knownPowers++) {
      for (let w = 0, row = this.knownPowers * roots; w < roots; w++, row++) {
        K.mul(K.at(this.powers, row), K.at(this.powers, row - roots), K.at(this.powers, w));
      }
    }
    return K.at(this.powers, (exponent - 1) * roots + v);
  }
}
