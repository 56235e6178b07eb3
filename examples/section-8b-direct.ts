// Section 8B of Rennert and Valibouze, with direct constructors: every value is typed, and there is no container.
import { Integer, OrderedVariableList, SparseMultivariatePolynomial, UnivariatePolynomial } from 'evariste/domains';
import { CauchyModuliResolvent, parse } from 'evariste/packages';

const R = Integer;
const POL = UnivariatePolynomial(R, 'x');
const OVL = OrderedVariableList(['x5', 'x4', 'x3', 'x2', 'x1', 'y']);
const DP = SparseMultivariatePolynomial(R, OVL);
const DRES = CauchyModuliResolvent(DP, 'y');

const f = parse(POL, 'x^5 + 4*x^4 - 17*x^3 - x^2 + x + 1');
const theta = parse(DP, 'x4*x5^2 + x3*x4^2 + x2*x3^2 + x5*x1^2 + x1*x2^2');

// The paper asks its user for these. They come from the chain of stabilizers of the invariant.
console.log(`extraneous powers: ${DRES.extraneousPowers(f, theta).join(', ')}`);
console.log(DP.format(DRES.resolvent(f, theta)));
