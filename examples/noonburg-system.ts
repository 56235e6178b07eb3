// Section 10.7.2 of Colin's thesis: Noonburg's system with α = 2. The symmetric group permutes its equations.
import { solve } from 'evariste';

const equations = ['1 - x1*(2 + x2^2 + x3^2)', '1 - x2*(2 + x3^2 + x1^2)', '1 - x3*(2 + x1^2 + x2^2)'];

// They are replaced by invariant ones with the same zeros, which are polynomials in e1, e2, e3.
console.log(solve(equations, { method: 'hironaka' }).exactForm());
