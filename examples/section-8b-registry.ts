// Section 8B of Rennert and Valibouze, through the registry: domains are named by text, and swapping one is an edit to it.
import { createRegistry, resolvent } from 'evariste';
import { PolynomialCategory, UnivariatePolynomialCategory } from 'evariste/categories';
import { CauchyModuliResolvent, parse } from 'evariste/packages';

const registry = createRegistry();
const f = 'x^5 + 4*x^4 - 17*x^3 - x^2 + x + 1';
const theta = 'x4*x5^2 + x3*x4^2 + x2*x3^2 + x5*x1^2 + x1*x2^2';

const POL = registry.domain('UnivariatePolynomial(Integer, x)', UnivariatePolynomialCategory);
const DP = registry.domain('SparseMultivariatePolynomial(Integer, [x5, x4, x3, x2, x1, y])', PolynomialCategory);
const DRES = CauchyModuliResolvent(DP, 'y');
console.log(DP.format(DRES.resolvent(POL.coefficients(parse(POL, f)), parse(DP, theta))));

// The same in one line, with the method and the representation as bindings.
console.log(resolvent(f, theta, { registry, method: 'cauchy', representation: 'distributed' }));
