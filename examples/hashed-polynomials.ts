// The representation of hashed-polynomials.plugin.ts passes its laws, and the library's algorithms run on it unchanged.
import { createRegistry, invariants, resolvent, solve, symmetric } from 'evariste';
import type { PolynomialCategory } from 'evariste/categories';
import { checkLaws } from 'evariste/conformance';
import { Integer, Rational } from 'evariste/domains';
import { groebnerBasis, parse } from 'evariste/packages';
import { bind, type Representation, REPRESENTATIONS } from 'evariste/registry';
import * as plugin from './hashed-polynomials.plugin.ts';

console.log(`${checkLaws(plugin.HashedPolynomial(Integer, ['x', 'y']), { runs: 20 }).length} laws hold`);

const options = { registry: createRegistry(plugin), method: 'cauchy', representation: 'hashed' };
console.log(resolvent('x^4 + x^3 + 2', 'x1*x2 + x3*x4', options));
console.log(resolvent('x^5 + a*x + b', 'x1 + x2', options));

// To see that the work is done in the hash tables, count the products that each algorithm asks of them.
let products = 0;
const counting: Representation = (R, variables) => {
  const P: PolynomialCategory<unknown, typeof R.zero> = plugin.HashedPolynomial(R, variables);
  const counted =
    <A extends unknown[]>(multiply: (...args: A) => unknown) =>
    (...args: A): unknown => {
      products++;
      return multiply(...args);
    };
  return { ...P, mul: counted(P.mul), product: counted(P.product) };
};
function show(result: unknown): void {
  console.log(`${result}  (${products} products)`);
  products = 0;
}

const swapped = {
  registry: createRegistry({ bindings: [bind(REPRESENTATIONS, 'counting', () => counting)] }),
  representation: 'counting',
};
show(symmetric('x^3 + y^3 + z^3', swapped));
show(invariants(['(1,2,3)'], { ...swapped, syzygies: true }).syzygies);
show(
  solve('x^2 + y^2 = 5, x*y = 2', { ...swapped, digits: 1 }).solutions.map((point) => `(${point.map(([re]) => re)})`),
);

const R = counting(Rational, ['x', 'y']);
const generators = [parse(R, 'x^2 + y^2 - 5'), parse(R, 'x*y - 2')];
show(groebnerBasis(R, generators, { algorithm: 'buchberger' }).map(R.format).join(', '));
