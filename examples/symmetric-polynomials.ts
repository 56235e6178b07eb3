// Colin's section 2.3: symmetric polynomials are multiplied as sums over partitions, and never expanded.
import { Integer, SymmetricPolynomials } from 'evariste/domains';
import { SymmetricBases } from 'evariste/packages';

const S = SymmetricPolynomials(Integer, 3);
const bases = new SymmetricBases(S);

console.log('M(3,2,1) M(7,3,1) =', S.format(S.mul(S.orbitSum([3, 2, 1]), S.orbitSum([7, 3, 1]))));

const square = S.pow(S.orbitSum([3, 3, 1]), 2);
console.log('M(3,3,1)^2 =', S.format(square));
console.log('           =', bases.elementaryRing.format(bases.toElementary(square)));
console.log(`at (e1, e2, e3) = (3, -1, 2): ${bases.specialiseByElementary(square, [3n, -1n, 2n])}`);
console.log(`at (p1, p2, p3) = (3, 11, 42): ${bases.specialiseByPowerSums(square, [3n, 11n, 42n])}`);
