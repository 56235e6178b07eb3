// Colin's appendix A: the direct descent tells C5 from D5 by resolvents of degrees 2, 6 and 2.
import { Field } from 'evariste/categories';
import { PermutationGroup, UnivariatePolynomial } from 'evariste/domains';
import { Invariant, parse, relativeResolvents } from 'evariste/packages';
import { defaultRegistry } from 'evariste/registry';

const Q = defaultRegistry().domain('Rational', Field);
const QT = UnivariatePolynomial(Q, 'T');
const x = (i: number): number[] => [0, 0, 0, 0, 0].with(i - 1, 1);
const rootsOf = (p: readonly unknown[]): unknown[] =>
  Q.polynomialFactors!(p).factors.flatMap(({ factor }) => (factor.length === 2 ? [Q.neg(factor[0])] : []));
const isSeparable = (p: readonly unknown[]): boolean =>
  Q.polynomialFactors!(p).factors.every(({ multiplicity }) => multiplicity === 1);

const C5 = PermutationGroup.parse(['(1,2,3,4,5)']);
const D5 = PermutationGroup.parse(['(1,2,3,4,5)', '(2,5)(3,4)']);
const differences = [2, 3, 4, 5].flatMap((j) => [1, 2, 3, 4].slice(0, j - 1).map((i) => x(j).with(i - 1, -1)));
const V = new Invariant([differences]);
const Pi3 = Invariant.orbitSum(D5, [x(1), x(2)]);
const Sigma2 = Invariant.orbitSum(D5, [x(1), x(1), x(3)]);
/** Colin's invariant of C5, the sum of x1^2 x2 and its images, with k in place of 2. */
const Psi = (k: number): Invariant => Invariant.orbitSum(C5, [...Array<number[]>(k).fill(x(1)), x(2)]);

for (const text of ['T^5 - 10*T^3 + 5*T^2 + 10*T + 1', 'T^5 - 5*T + 12']) {
  console.log(text);
  const inS5 = relativeResolvents(Q, parse(QT, text));
  const [v] = rootsOf(inS5.resolvent(V));
  console.log(`  v = ${Q.format(v)}`);

  const inA5 = inS5.descend(V, v);
  const sextic = inA5.resolvent(Pi3);
  console.log(`  Pi3 relative to A5: ${QT.format(sextic)}`);

  const inD5 = inA5.descend(Pi3, rootsOf(sextic)[0]);
  console.log(`  sigma2 = ${Q.format(rootsOf(inD5.resolvent(Sigma2))[0])}`);
  // A repeated root is rational under either group, so only a separable resolvent decides.
  for (let k = 2, decided = false; !decided; k++) {
    const quadratic = inD5.resolvent(Psi(k));
    decided = isSeparable(quadratic);
    console.log(`  Psi${k} relative to D5: ${QT.format(quadratic)}${decided ? '' : ', which is not separable'}`);
    if (decided) console.log(`  the group is ${rootsOf(quadratic).length > 0 ? 'cyclic' : 'dihedral'}`);
  }
}
