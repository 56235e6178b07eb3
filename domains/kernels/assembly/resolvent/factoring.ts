// Factoring small polynomials modulo a large prime (Cantor and Zassenhaus, 1981), inside the kernel that needs their
// roots for hundreds of primes. Polynomials run from the constant term up.
import { Fp } from '../word/field';
import { mark, release } from '../stack';
import { copy, copyOf, record, Words, zeros } from '../word/memory';
import { addTo, scale } from '../word/vectors';
import { Quotient } from './quotient';

/** A list of irreducible factors g, each as the field Fp[x]/(g). */
@unmanaged
export class Factors {
  length: i32;
  private fields: Words;

  static withRoomFor(most: i32): Factors {
    const factors = record<Factors>();
    factors.fields = zeros(most);
    return factors;
  }

  at(i: i32): Quotient {
    return changetype<Quotient>(this.fields[i]);
  }

  push(field: Quotient): void {
    this.fields[this.length++] = changetype<u32>(field);
  }
}

let state: u32 = 1;

/** A pseudo-random polynomial. It steers the search, and no result depends on it. */
export function randomPolynomial(length: i32): Words {
  const element = zeros(length + 1);
  for (let i = 0; i < length; i++) {
    state = state * 1664525 + 1013904223;
    element[i] = Fp.of(state ^ (state >> 15));
  }
  return element;
}

/** Appends the irreducible factors of the monic f, each as often as it divides. */
export function factorInto(factors: Factors, f: Words, degree: i32): void {
  const ring = Quotient.by(f, degree);
  const x = ring.x();
  ring.xToP = ring.table(1);
  ring.pow(ring.xToP, x, Fp.p);

  let rest = f;
  let power = copyOf(ring.xToP, degree);
  for (let e = 1; 2 * e <= degree; e++) {
    const difference = zeros(ring.degree);
    if (e > 1) {
      ring.frobenius(difference, power);
      power = copyOf(difference, ring.degree);
    }
    for (let i = 0; i < ring.degree; i++) difference[i] = Fp.sub(power[i], x[i]);
    const common = zeros(degree + 1);
    // After one copy of each factor of degree e is taken out, the repeated ones still divide.
    for (let found: i32; (found = gcd(common, rest, degree, difference, ring.degree - 1)) > 0; degree -= found) {
      split(factors, subquotient(ring, copyOf(common, found + 1), found), e, false);
      rest = divide(rest, degree, common, found).from(found);
    }
  }
  if (degree > 0) factors.push(degree === ring.degree ? ring : subquotient(ring, rest, degree));
}

/** About one monic polynomial in `degree` is irreducible. */
export function fieldOfDegree(degree: i32): Quotient {
  const factors = Factors.withRoomFor(degree);
  const start = mark();
  while (factors.length !== 1) {
    release(start);
    const f = randomPolynomial(degree);
    f[degree] = Fp.one;
    factors.length = 0;
    factorInto(factors, f, degree);
  }
  return factors.at(0);
}

/** One root of a monic polynomial that is a product of linear factors. */
export function someRoot(f: Words, degree: i32): u32 {
  const ring = Quotient.by(f, degree);
  const factors = Factors.withRoomFor(1);
  ring.xToP = ring.x();
  split(factors, ring, 1, true);
  return Fp.neg(factors.at(0).modulus[0]);
}

/** Splits a modulus whose factors all have degree e: the trace of a random element is a square at about half of them. */
function split(factors: Factors, ring: Quotient, e: i32, isOneEnough: bool): void {
  const degree = ring.degree;
  if (degree === e) return factors.push(ring);
  const common = zeros(degree + 1);
  const image = ring.table(1);
  let found = 0;
  while (found === 0 || found === degree) {
    const a = randomPolynomial(degree);
    const trace = copyOf(a, degree);
    for (let i = 1; i < e; i++) {
      ring.frobenius(image, trace);
      copy(trace, a, degree);
      addTo(trace, image, degree);
    }
    ring.pow(image, trace, Fp.p >> 1);
    image[0] = Fp.sub(image[0], Fp.one);
    found = gcd(common, ring.modulus, degree, image, degree - 1);
  }
  const cofactor = divide(ring.modulus, degree, common, found).from(found);
  if (!isOneEnough || 2 * found <= degree) split(factors, subquotient(ring, common, found), e, isOneEnough);
  if (!isOneEnough || 2 * found > degree) split(factors, subquotient(ring, cofactor, degree - found), e, isOneEnough);
}

/** The quotient by a divisor of the ring's modulus. */
function subquotient(ring: Quotient, divisor: Words, degree: i32): Quotient {
  const quotient = Quotient.by(divisor, degree);
  quotient.xToP = quotient.table(1);
  copy(quotient.xToP, divide(ring.xToP, ring.degree - 1, divisor, degree), degree);
  return quotient;
}

/** Division by a monic b: the first `bDegree` words of the result are the remainder, and the rest is the quotient. */
function divide(a: Words, aDegree: i32, b: Words, bDegree: i32): Words {
  const result = copyOf(a, aDegree + 1);
  const multiple = zeros(bDegree);
  for (let top = aDegree; top >= bDegree; top--) {
    scale(multiple, b, bDegree, Fp.neg(result[top]));
    addTo(result.from(top - bDegree), multiple, bDegree);
  }
  return result;
}

/** Writes the monic gcd and returns its degree. Cross-multiplying the leading terms needs one inversion in all. */
export function gcd(out: Words, first: Words, aDegree: i32, second: Words, bDegree: i32): i32 {
  let a = copyOf(first, aDegree + 1);
  let b = copyOf(second, bDegree + 1);
  const multiple = zeros(max(aDegree, bDegree));
  while (bDegree >= 0 && b[bDegree] === 0) bDegree--;
  while (bDegree > 0) {
    while (aDegree >= bDegree) {
      scale(multiple, b, bDegree, Fp.neg(a[aDegree]));
      scale(a, a, aDegree, b[bDegree]);
      addTo(a.from(aDegree - bDegree), multiple, bDegree);
      do aDegree--;
      while (aDegree >= 0 && a[aDegree] === 0);
    }
    const remainder = a;
    const degree = aDegree;
    a = b;
    aDegree = bDegree;
    b = remainder;
    bDegree = degree;
  }
  if (bDegree === 0) return 0;
  scale(out, a, aDegree + 1, Fp.inv(a[aDegree]));
  return aDegree;
}
