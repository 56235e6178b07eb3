// Colin's appendix A with generic coefficients: the resolvents for T^5 + a T^3 - b T^2 + c T - d, each written once in a
// Hironaka decomposition. v is a square root of the discriminant.
import {
  alternatingGroup,
  DistributedMultivariatePolynomial,
  LinearGroup,
  PermutationGroup,
  Rational,
  UnivariatePolynomial,
} from 'evariste/domains';
import { HironakaDecomposition, leftCosets, molienSeries, parse } from 'evariste/packages';

const P = DistributedMultivariatePolynomial(Rational, ['x1', 'x2', 'x3', 'x4', 'x5']);
const R = DistributedMultivariatePolynomial(Rational, ['pi3', 'sigma2', 'sigma4', 'sigma5', 'v', 'a', 'b', 'c', 'd']);
const PT = UnivariatePolynomial(P, 'T');
type Polynomial = typeof P.one;

const A5 = alternatingGroup(5);
const D5 = PermutationGroup.parse(['(1,2,3,4,5)', '(2,5)(3,4)']);
const C5 = PermutationGroup.parse(['(1,2,3,4,5)']);
const cyclicSum = (text: string): Polynomial => P.sum(C5.elements().map((g) => P.permute(parse(P, text), g)));

/** The resolvents relative to L, given its fundamental invariants and their values. */
function relativeTo(
  L: PermutationGroup,
  primary: Polynomial[],
  secondary: Polynomial[],
  values: string[],
): (H: PermutationGroup, theta: Polynomial) => string {
  const group = LinearGroup.ofPermutations(Rational, L);
  const molien = molienSeries(group);
  const decomposition = new HironakaDecomposition({ polynomials: P, group, primary, secondary, molien });
  const specialise = (invariant: Polynomial): Polynomial =>
    R.sum(
      decomposition
        .rewrite(invariant)
        .map(({ coefficient, exponents }) =>
          R.scale(coefficient, R.product(exponents.map((e, i) => R.pow(parse(R, values[i]), e)))),
        ),
    );
  return (H, theta) => {
    const resolvent = PT.product(leftCosets(L, H).map((g) => [P.neg(P.permute(theta, g)), P.one]));
    return resolvent
      .map((c, k) => `  T^${k}: ${R.format(specialise(c))}`)
      .reverse()
      .slice(1)
      .join('\n');
  };
}

const x = P.variables.names.map((_, i) => P.variable(i));
const elementary = PT.product(x.map((root) => [root, P.one]))
  .toReversed()
  .slice(1);
const V = P.product(x.flatMap((late, j) => x.slice(0, j).map((early) => P.sub(late, early))));
const [Pi3, Sigma2, Sigma4, Sigma5] = ['x1*x2', 'x1*x3*(x1 + x3)', 'x1*x3*(x1^2 + x3^2)', 'x1^2*x3^2*(x1 + x3)'].map(
  cyclicSum,
);
const [p1, p2, p3, p4, p5] = [1, 2, 3, 4, 5].map((k) => cyclicSum(`x1^${k}`));

const inA5 = relativeTo(A5, elementary, [P.one, V], ['v', '0', 'a', 'b', 'c', 'd']);
console.log(`Pi3 relative to A5\n${inA5(D5, Pi3)}`);
console.log(`Sigma2 relative to A5\n${inA5(D5, Sigma2)}`);
console.log(`Sigma4 relative to A5\n${inA5(D5, Sigma4)}`);

// The last secondary invariant has degree 8, which these coefficients do not reach.
const inD5 = relativeTo(
  D5,
  [p1, p2, Pi3, p3, p5],
  [P.one, Sigma2, p4, Sigma4, Sigma5],
  ['sigma2', '2*a^2 - 4*c', 'sigma4', 'sigma5', '0', '-2*a', 'pi3', '3*b', '5*d - 5*a*b'],
);
console.log(`Psi relative to D5\n${inD5(C5, cyclicSum('x1^2*x2'))}`);
