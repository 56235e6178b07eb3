// Colin's sections 3.4 and 3.5: invariants of the dihedral group in terms of T = x1 x2 + x3 x4, and their values at
// the roots of x^4 + 1, which are never computed.
import {
  DistributedMultivariatePolynomial,
  LinearGroup,
  PermutationGroup,
  Rational,
  symmetricGroup,
} from 'evariste/domains';
import { inElementary, parse, PrimitiveElement, Specialisation } from 'evariste/packages';

const R = DistributedMultivariatePolynomial(Rational, ['x1', 'x2', 'x3', 'x4']);
const S4 = LinearGroup.ofPermutations(Rational, symmetricGroup(4));
const D4 = S4.subgroup(PermutationGroup.parse(['(1,3,2,4)', '(1,2)']));
const T = parse(R, 'x1*x2 + x3*x4');
const P = parse(R, 'x1^2*x3 + x3^2*x2 + x2^2*x4 + x4^2*x1');
const Q = parse(R, 'x1^2*x4 + x3^2*x1 + x2^2*x3 + x4^2*x2');
const invariants = Object.entries({ 'P + Q': R.add(P, Q), 'P Q': R.mul(P, Q) });
const primitive = new PrimitiveElement(R, S4, D4, T);

const elementary = inElementary(Rational, R);
const generic = primitive.over(elementary);
if (generic.degenerate) throw new Error(generic.reason);
for (const [name, p] of invariants) {
  console.log(`${name} on 1, T, T^2:`);
  for (const c of generic.coordinates(p)) console.log(`  ${elementary.field.format(c)}`);
}

const roots = Specialisation.ofRoots(Rational, R, [0n, 0n, 0n, 1n].map(Rational.embed));
const special = primitive.over(roots);
if (special.degenerate) throw new Error(special.reason);
for (const [name, p] of invariants) {
  console.log(`on x^4 + 1 with T = -2, ${name} = ${Rational.format(special.valueAt(p, Rational.embed(-2n)))}`);
}
