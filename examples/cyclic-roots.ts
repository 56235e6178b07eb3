// Appendix C of Colin's thesis: the cyclic 5-roots and 6-roots, through their dihedral groups.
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
