// Appendix A of Lehobey's thesis: the resolvent of x^5 + a x + b for the sums of three roots, by both of its methods.
import { resolvent } from 'evariste';
import { cauchyModuli, Integer, SparseMultivariatePolynomial, UnivariatePolynomial } from 'evariste/domains';
import { CauchyModuliResolvent, parse, polynomialRoot, resultant } from 'evariste/packages';

console.log('A.1 The recursive method');
for (const invariant of ['x1', 'x1 + x2', 'x1 + x2 + x3']) {
  console.log(`${invariant}: ${resolvent('x^5 + a*x + b', invariant, { method: 'soicher', resolventVariable: 't' })}`);
}

console.log('A.2 Cauchy moduli, step by step');
const R = SparseMultivariatePolynomial(Integer, ['a', 'b']);
const P = SparseMultivariatePolynomial(R, ['x1', 'x2', 'x3', 'x4', 'x5', 't']);
const f = parse(UnivariatePolynomial(R), 'x^5 + a*x + b');
const theta = parse(P, 'x3 + x4 + x5');
const t = P.variables.named('t');
const moduli = cauchyModuli(P, f, [0, 1, 2, 3, 4]);
const powers = CauchyModuliResolvent(P, 't').extraneousPowers(f, theta);

// The invariant lacks x1 and x2, so their steps change nothing.
let V = P.sub(P.variable(t), theta);
for (const v of [2, 3, 4]) {
  const power = resultant(P, P.coefficientsIn(moduli[v], v), P.coefficientsIn(V, v));
  V = P.fromCoefficientsIn(polynomialRoot(P, P.coefficientsIn(power, t), powers[v])!, t);
  console.log(`f${v + 1} = ${P.format(moduli[v])}`);
  console.log(`root of index ${powers[v]}: ${UnivariatePolynomial(P, 't').format(P.coefficientsIn(V, t))}`);
}
