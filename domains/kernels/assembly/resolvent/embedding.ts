import { Fp } from '../word/field';
import { copy, Words, zeros } from '../word/memory';
import { addTo, combine, dot, scale } from '../word/vectors';
import { randomPolynomial, someRoot } from './factoring';
import { monicWithPowerSums } from './newton';
import { Quotient } from './quotient';

/**
 * A root in the field K of the modulus g of `subfield`, whose degree e divides that of K.
 *
 * For a random a in K, the element t = Σ a^(p^j)·x^(p^j) of K[x]/(g) takes the value Tr(a·r), in Fp, at each root r.
 * So only a root z of its characteristic polynomial m, over Fp, has to be searched for. With q = m/(Z - z), q(t)
 * vanishes at all roots but one, and that root is Tr(x·q(t)) / q(z) (Rouillier's rational univariate representation).
 */
export function rootIn(K: Quotient, subfield: Quotient, reciprocals: Words): Words {
  const e = subfield.degree;
  if (subfield === K) return K.x();
  if (e === 1) return K.constant(Fp.neg(subfield.modulus[0]));

  const t = traceElement(K, subfield);
  const power = K.table(e);
  const sums = zeros(e + 1);
  const shiftedTraces = K.table(e);
  power[0] = Fp.one;
  for (let k = 0; k < e; k++) {
    combine(K.at(shiftedTraces, k), subfield.powerSums().from(1), e, power, K.stride, K.degree);
    multiplyOver(K, subfield, power, k === 0 ? 1 : e, t);
    sums[k + 1] = dot(subfield.powerSums(), power, K.stride, e);
  }

  const m = monicWithPowerSums(sums, e, reciprocals);
  const z = someRoot(m, e);
  const q = zeros(e + 1);
  let qAtZ: u32 = 0;
  for (let k = e - 1; k >= 0; k--) {
    q[k] = Fp.add(m[k + 1], Fp.mul(z, q[k + 1]));
    qAtZ = Fp.add(q[k], Fp.mul(z, qAtZ));
  }
  if (qAtZ === 0) return rootIn(K, subfield, reciprocals);
  const root = K.table(1);
  scale(q, q, e, Fp.inv(qAtZ));
  combine(root, q, e, shiftedTraces, K.stride, K.degree);
  return root;
}

/** The element t, as the table of its e coefficients in K. */
function traceElement(K: Quotient, subfield: Quotient): Words {
  const ofA = conjugatesOf(K, randomPolynomial(K.degree), K.degree);
  const ofX = conjugatesOf(subfield, subfield.x(), K.degree);
  const t = K.table(subfield.degree);
  const weights = zeros(K.degree);
  for (let i = 0; i < subfield.degree; i++) {
    for (let j = 0; j < K.degree; j++) weights[j] = subfield.at(ofX, j)[i];
    combine(K.at(t, i), weights, K.degree, ofA, K.stride, K.degree);
  }
  return t;
}

/** The table of a, a^p, a^(p^2), … */
export function conjugatesOf(field: Quotient, a: Words, count: i32): Words {
  const table = field.table(count);
  copy(table, a, field.degree);
  for (let j = 1; j < count; j++) field.frobenius(field.at(table, j), field.at(table, j - 1));
  return table;
}

/** a ← a·b in K[x]/(g), by Horner's rule on the first `length` coefficients of a. */
function multiplyOver(K: Quotient, subfield: Quotient, a: Words, length: i32, b: Words): void {
  const e = subfield.degree;
  // The running sum slides down this table, which multiplies it by x.
  const window = K.table(e + length);
  const term = K.table(1);
  for (let i = length - 1; i >= 0; i--) {
    const top = K.at(window, i + e);
    for (let j = 0; j < e; j++) {
      scale(term, top, K.degree, Fp.neg(subfield.modulus[j]));
      addTo(K.at(window, i + j), term, K.degree);
      K.mul(term, K.at(a, i), K.at(b, j));
      addTo(K.at(window, i + j), term, K.degree);
    }
  }
  copy(a, window, e * K.stride);
}
