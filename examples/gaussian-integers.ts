// The ring of gaussian-integers.plugin.ts passes its laws, nests in other domains, and gets resolvents for free.
import { createRegistry, resolvent } from 'evariste';
import { GcdDomain } from 'evariste/categories';
import { checkLaws } from 'evariste/conformance';
import { parse } from 'evariste/packages';
import * as plugin from './gaussian-integers.plugin.ts';

console.log(`${checkLaws(plugin.GaussianInteger).length} laws hold`);

const registry = createRegistry(plugin);
const P = registry.domain('UnivariatePolynomial(GaussianInteger)', GcdDomain);
console.log(P.format(P.gcd(parse(P, '2x^2 + 2'), parse(P, '(1 + i)(x - i)^2'))));

console.log(resolvent('x^4 + i*x + 1 + 2i', 'x1*x2 + x3*x4', { registry, ring: 'GaussianInteger' }));
