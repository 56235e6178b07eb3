// Section 10.7.3 of Colin's thesis: a system that a quarter turn preserves, solved in its fundamental invariants.
import { solve } from 'evariste';
import { DistributedMultivariatePolynomial, Rational } from 'evariste/domains';
import { groebnerBasis, parse, rewriteInInvariants } from 'evariste/packages';

const answer = solve(['x1^4 + x2^4 - 1', 'x1^3*x2^3*(x1^6 - x2^6) - 2'], { group: '[0,-1;1,0]', method: 'hironaka' });
console.log(answer.exactForm());

const { system } = answer.exact;
const { ring, invariants, equations, relations } = rewriteInInvariants(system);
console.log('\nIn invariants:');
invariants.forEach((p, i) => console.log(`${ring.variables.names[i]} = ${system.ring.format(p)}`));
for (const p of [...equations, ...relations]) console.log(`${ring.format(p)} = 0`);

// Eliminating x2 leaves a polynomial of degree 48, where the invariant e2 above has one of degree 6.
const Lex = DistributedMultivariatePolynomial(Rational, ['x2', 'x1'], 'lex');
const [eliminant] = groebnerBasis(
  Lex,
  system.equations.map((p) => parse(Lex, system.ring.format(p))),
);
console.log(`\nWithout the symmetry: ${Lex.format(Lex.multiple(eliminant, 4n))} = 0`);
