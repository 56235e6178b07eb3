// Sections 10.7.4 to 10.7.6 and appendix C of Colin's thesis: the cyclic 5-roots and 6-roots, through their dihedral groups.
import { solve } from 'evariste';

function cyclicSystem(n: number): string[] {
  const x = Array.from({ length: 2 * n }, (_, i) => `x${(i % n) + 1}`);
  const run = (start: number, length: number): string => x.slice(start, start + length).join('*');
  const sums = Array.from({ length: n - 1 }, (_, k) => Array.from({ length: n }, (_, i) => run(i, k + 1)).join(' + '));
  return [...sums, `${run(0, n)} - 1`];
}

console.log('C.1 Cyclic 5-roots, by a Hironaka decomposition and its syzygies');
console.log(solve(cyclicSystem(5), { group: '(1,2,3,4,5), (2,5)(3,4)', method: 'hironaka' }).exactForm());

// The method hironaka gives the same families here too, at several times the cost of the default.
console.log('\nC.2 Cyclic 6-roots');
console.log(solve(cyclicSystem(6), { group: '(1,2,3,4,5,6), (2,6)(3,5)' }).exactForm());

// Lazard's way: set one unknown to 1 and drop the last equation. A reflection is left, and its overgroup has index 2.
function dehomogenized(n: number, unit: string, group: string): string {
  const equations = cyclicSystem(n).slice(0, -1);
  return solve(
    equations.map((p) => p.replaceAll(unit, '1')),
    { group },
  ).exactForm();
}

console.log('\n10.7.6 A. With x5 = 1, where S, P, T, Q are e1, e2, e3, e4');
console.log(dehomogenized(5, 'x5', '(1,4)(2,3)'));

console.log('\n10.7.6 B. With x4 = 1, where X, S, P, T, Q are x1, e1, e2, e3, e4');
console.log(dehomogenized(6, 'x4', '(2,5)(3,4)'));
