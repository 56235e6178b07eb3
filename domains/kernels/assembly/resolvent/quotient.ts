import { Fp } from '../word/field';
import { copy, matrix, padded, record, Words, zeros } from '../word/memory';
import { addTo, combine, convolve, dot, scale } from '../word/vectors';
import { powerSumsOf } from './newton';

/**
 * Fp[x]/(g) for a monic g. An element is its coefficients from the constant term up, with zeros on either side.
 * In a table, elements start `stride` apart. A result may overwrite an operand, except in `frobenius` and `pow`.
 */
@unmanaged
export class Quotient {
  modulus: Words;
  degree: i32;
  stride: i32;
  /** x^p, which the owner sets before it asks for `frobenius`. */
  xToP: Words;
  /** Row i is x^(degree + i). */
  private overflow: Words;
  private product: Words;
  /** Row i is x^(p·i). Like `traces`, it is built on demand. */
  private frobeniusRows: Words | null;
  private traces: Words | null;

  static by(modulus: Words, degree: i32): Quotient {
    const ring = record<Quotient>();
    ring.modulus = modulus;
    ring.degree = degree;
    ring.stride = padded(degree) + 4;
    ring.product = zeros(2 * degree);
    ring.overflow = ring.table(degree);
    scale(ring.overflow, modulus, degree, Fp.neg(Fp.one));
    for (let i = 1; i < degree; i++) ring.timesX(ring.at(ring.overflow, i), ring.at(ring.overflow, i - 1));
    return ring;
  }

  table(length: i32): Words {
    return matrix(length, this.stride);
  }

  @inline at(table: Words, i: i32): Words {
    return table.from(i * this.stride);
  }

  constant(c: u32): Words {
    const element = this.table(1);
    element[0] = c;
    return element;
  }

  x(): Words {
    const element = this.constant(Fp.one);
    this.timesX(element, element);
    return element;
  }

  timesX(out: Words, a: Words): void {
    copy(this.product, a.from(-1), this.degree + 1);
    scale(out, this.overflow, this.degree, this.product[this.degree]);
    addTo(out, this.product, this.degree);
  }

  mul(out: Words, a: Words, b: Words): void {
    this.mulShort(out, a, this.degree, b);
  }

  /** The product, when only the first `length` coefficients of a are non-zero. */
  mulShort(out: Words, a: Words, length: i32, b: Words): void {
    convolve(this.product, a, length, b, this.degree);
    combine(out, this.product.from(this.degree), length - 1, this.overflow, this.stride, this.degree);
    addTo(out, this.product, this.degree);
  }

  /** out = a^exponent, for a positive exponent. */
  pow(out: Words, a: Words, exponent: u32): void {
    const length = this.lengthOf(a);
    copy(out, a, this.degree);
    for (let bit = 30 - <i32>clz(exponent); bit >= 0; bit--) {
      this.mul(out, out, out);
      if ((exponent >> bit) & 1) this.mulShort(out, a, length, out);
    }
  }

  lengthOf(a: Words): i32 {
    let length = this.degree;
    while (length > 1 && a[length - 1] === 0) length--;
    return length;
  }

  /** out = a^p. */
  frobenius(out: Words, a: Words): void {
    if (this.frobeniusRows === null) {
      const rows = this.table(this.degree);
      rows[0] = Fp.one;
      for (let i = 1; i < this.degree; i++) this.mul(this.at(rows, i), this.at(rows, i - 1), this.xToP);
      this.frobeniusRows = rows;
    }
    combine(out, a, this.degree, changetype<Words>(this.frobeniusRows), this.stride, this.degree);
  }

  /** The traces of x^0, …, x^(2·degree). */
  powerSums(): Words {
    if (this.traces === null) this.traces = powerSumsOf(this.modulus, this.degree, 2 * this.degree);
    return changetype<Words>(this.traces);
  }

  /** The number of elements that `tracesOfPowers` needs to work in. */
  workingRoom(): i32 {
    return babySteps(this.degree) + 2;
  }

  /**
   * Writes the traces of a, a^2, …, a^most from index 1, for most ≤ degree. With Shoup's baby steps and giant steps,
   * Tr(g·a^i) is a dot product of the linear form Tr(g·) with a^i, so only about 2√most powers are formed.
   */
  tracesOfPowers(out: Words, a: Words, most: i32, room: Words): void {
    const degree = this.degree;
    const sums = this.powerSums();
    const giant = room;
    const form = this.at(room, 1);
    const babies = this.at(room, 2);
    const steps = babySteps(most);
    const length = this.lengthOf(a);
    copy(babies, a, degree);
    for (let i = 1; i < steps; i++) this.mulShort(this.at(babies, i), a, length, this.at(babies, i - 1));
    const stepAhead = this.at(babies, steps - 1);
    for (let done = 0; done < most; done += steps) {
      if (done > steps) this.mul(giant, done === 2 * steps ? stepAhead : giant, stepAhead);
      if (done > 0) combine(form, done === steps ? stepAhead : giant, degree, sums, 1, degree);
      for (let i = 0; i < min(steps, most - done); i++) {
        out[done + i + 1] = dot(this.at(babies, i), done > 0 ? form : sums, 1, degree);
      }
    }
  }
}

function babySteps(most: i32): i32 {
  return <i32>ceil(sqrt(<f64>most));
}
