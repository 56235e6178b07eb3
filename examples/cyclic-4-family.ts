// Section 10.7.1 of Colin's thesis: the cyclic 4-roots make one family, with eight solutions for each value of e2.
import { solve } from 'evariste';

const equations = [
  'x1 + x2 + x3 + x4',
  'x1*x2 + x2*x3 + x3*x4 + x4*x1',
  'x1*x2*x3 + x2*x3*x4 + x3*x4*x1 + x4*x1*x2',
  'x1*x2*x3*x4 - 1',
];

console.log(solve(equations, { group: '(1,2,3,4), (1,3)' }).exactForm());
