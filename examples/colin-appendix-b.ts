// Colin's appendix B: the diagonal descent tells 6T6 from 6T11 by resolvents of degree 10, where 6T11 has index 15.
import { galoisGroup } from 'evariste';
import { Field } from 'evariste/categories';
import { UnivariatePolynomial } from 'evariste/domains';
import { Invariant, parse, relativeResolvents, transitiveGroup } from 'evariste/packages';
import { defaultRegistry } from 'evariste/registry';

const Q = defaultRegistry().domain('Rational', Field);
const QT = UnivariatePolynomial(Q, 'T');
const x = (i: number): number[] => [0, 0, 0, 0, 0, 0].with(i - 1, 1);

/** Only the factors of a separable resolvent tell the orbits of the group. */
function factorsOf(resolvent: readonly unknown[]): (readonly unknown[])[] {
  const { factors } = Q.polynomialFactors!(resolvent);
  if (factors.some(({ multiplicity }) => multiplicity > 1)) throw new Error(`${QT.format(resolvent)} is not separable`);
  return factors.map(({ factor }) => factor);
}

// Two invariants of 6T13, whose blocks in the table are the odd and the even points.
const T13 = transitiveGroup('6T13').group;
const thetas = [Invariant.orbitSum(T13, [x(1), x(3), x(5)]), Invariant.orbitSum(T13, [x(1), x(3)])];

for (const text of ['T^6 + 12*T^4 + 10*T^3 + 51*T^2 + 36*T + 89', 'T^6 + 12*T^4 + 6*T^3 + 51*T^2 + 36*T + 129']) {
  console.log(text);
  const absolute = relativeResolvents(Q, parse(QT, text));
  // The roots of the factor of degree 4 are an orbit of 6T11, so their sum is an invariant of that group.
  const [phi1, phi2] = thetas.map((theta) => {
    const quartic = factorsOf(absolute.resolvent(theta)).find((factor) => factor.length === 5)!;
    console.log(`  factor of degree 4: ${QT.format(quartic)}`);
    return Q.neg(quartic[3]);
  });

  // The sums s1, s2, s3 of the three pairs have e1 = 0, e2 = phi2/2 and e3 = phi1. 6T6 fixes (s1-s2)(s2-s3)(s3-s1).
  const e2 = Q.divideByInteger(phi2, 2n);
  const square = Q.sub(Q.multiple(Q.pow(e2, 3), -4), Q.multiple(Q.pow(phi1, 2), 27));
  const relative = [Q.neg(square), Q.zero, Q.one];
  console.log(
    `  relative to 6T11: ${QT.format(relative)}, so the group is ${factorsOf(relative).length === 2 ? '6T6' : '6T11'}`,
  );

  const { label, steps } = galoisGroup(text, { method: 'diagonal' });
  console.log(`  the method diagonal finds ${label}, by degrees ${steps.map(({ degree }) => degree).join(', ')}`);
}
