// Section 10.7.2 of Colin's thesis: Noonburg's system, with the parameter α. The symmetric group permutes its equations.
import { solve } from 'evariste';

const equations = ['1 - x1*(alpha + x2^2 + x3^2)', '1 - x2*(alpha + x3^2 + x1^2)', '1 - x3*(alpha + x1^2 + x2^2)'];

// They are replaced by invariant ones with the same zeros, which are polynomials in e1, e2, e3.
console.log(solve(equations, { variables: 'x1, x2, x3' }).exactForm());

// An excluded value is solved by adding it as an equation. At α = 0 the third family has fallen into the first.
console.log(solve([...equations, 'alpha']).exactForm());
