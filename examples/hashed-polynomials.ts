// The representation of hashed-polynomials.plugin.ts passes its laws, and the method of Cauchy moduli runs on it unchanged.
import { createRegistry, resolvent } from 'evariste';
import { checkLaws } from 'evariste/conformance';
import { Integer } from 'evariste/domains';
import * as plugin from './hashed-polynomials.plugin.ts';

console.log(`${checkLaws(plugin.HashedPolynomial(Integer, ['x', 'y']), { runs: 20 }).length} laws hold`);

const options = { registry: createRegistry(plugin), method: 'cauchy', representation: 'hashed' };
console.log(resolvent('x^4 + x^3 + 2', 'x1*x2 + x3*x4', options));
console.log(resolvent('x^5 + a*x + b', 'x1 + x2', options));
