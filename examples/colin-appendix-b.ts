// Colin's appendix B: the diagonal descent tells 6T6 from 6T11 by resolvents of degree 10, where 6T11 has index 15.
import { Field } from 'evariste/categories';
import { PermutationGroup, UnivariatePolynomial } from 'evariste/domains';
import { Invariant, parse, relativeResolvents } from 'evariste/packages';
import { defaultRegistry } from 'evariste/registry';

const Q = defaultRegistry().domain('Rational', Field);
const QT = UnivariatePolynomial(Q, 'T');
const x = (i: number): number[] => [0, 0, 0, 0, 0, 0].with(i - 1, 1);
const factorsOf = (p: readonly unknown[]): (readonly unknown[])[] =>
  Q.polynomialFactors!(p).factors.map(({ factor }) => factor);

// 6T11 keeps the pairs 12, 34 and 56. This conjugate of 6T13 keeps the triples 135 and 246.
const T11 = PermutationGroup.parse(['(1,2)', '(1,3)(2,4)', '(1,3,5)(2,4,6)']);
const T13 = PermutationGroup.parse(['(1,3)', '(1,3,5)', '(1,2)(3,4)(5,6)']);
const thetas = [Invariant.orbitSum(T13, [x(1), x(3), x(5)]), Invariant.orbitSum(T13, [x(1), x(3)])];
/** The invariant of 6T6: the product of the differences of the sums of the pairs. */
const theta6 = new Invariant([
  [
    [1, 1, -1, -1, 0, 0],
    [0, 0, 1, 1, -1, -1],
    [-1, -1, 0, 0, 1, 1],
  ],
]);

for (const text of ['T^6 + 12*T^4 + 10*T^3 + 51*T^2 + 36*T + 89', 'T^6 + 12*T^4 + 6*T^3 + 51*T^2 + 36*T + 129']) {
  console.log(text);
  const f = parse(QT, text);
  const inS6 = relativeResolvents(Q, f);
  // The roots of the factor of degree 4 are an orbit of 6T11, so their sum is an invariant of that group: B.1 and B.3.
  const quartics = thetas.map((theta) => factorsOf(inS6.resolvent(theta)).find((factor) => factor.length === 5)!);
  const [phi1, phi2] = quartics.map((quartic) => Q.neg(quartic[3]));
  console.log(`  factors of degree 4: ${quartics.map((quartic) => QT.format(quartic)).join(' and ')}`);

  // B.2 and B.4 give the two fundamental invariants that are not symmetric, and those give the square of theta6.
  const [P2, P3] = [Q.multiple(f[4], -2), Q.multiple(f[3], -3)];
  const sigma = Q.neg(Q.add(phi1, Q.divideByInteger(Q.multiple(P3, 2), 3n)!));
  const pi = Q.divideByInteger(Q.neg(Q.add(phi2, P2)), 2n)!;
  const square = Q.dot(
    ['-27', '-36', '-12', '1/2', '3', '6', '4'].map((c) => parse(Q, c)),
    [
      [sigma, sigma],
      [P3, sigma],
      [P3, P3],
      [P2, P2, P2],
      [P2, P2, pi],
      [P2, pi, pi],
      [pi, pi, pi],
    ].map((m) => Q.product(m)),
  );
  console.log(`  by the printed formulas: x1*x2 + x3*x4 + x5*x6 = ${Q.format(pi)}, theta6^2 = ${Q.format(square)}`);

  // The general step needs no formula: one factor specialises every invariant of 6T11.
  const inT11 = inS6.descendDiagonally(thetas[0], quartics[0], T11);
  const value = Q.neg(inT11.resolvent(Invariant.orbitSum(T11, [x(1), x(2)]))[0]);
  const relative = inT11.resolvent(theta6);
  console.log(`  by a diagonal step: x1*x2 + x3*x4 + x5*x6 = ${Q.format(value)}, resolvent ${QT.format(relative)}`);
  console.log(`  the group is ${factorsOf(relative).length === 2 ? '6T6' : '6T11'}`);
}
