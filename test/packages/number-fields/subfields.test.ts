import { expect, test } from 'vitest';
import { PermutationGroup } from '../../../domains/index.ts';
import { splittingField, subfields } from '../../../index.ts';
import { checkEmbeddings, fieldOf, polynomial } from './checks.ts';

// The degrees are those of PARI's nfsubfields.
test.each([
  ['2*x - 3', [1]],
  ['x^5 - x - 1', [1, 5]],
  ['3*x^4 + 1', [1, 2, 4]],
  ['x^6 + 108', [1, 2, 3, 3, 3, 6]],
  ['x^8 + 1', [1, 2, 2, 2, 4, 4, 4, 8]],
  ['x^8 - x^4 + 1', [1, 2, 2, 2, 2, 2, 2, 2, 4, 4, 4, 4, 4, 4, 4, 8]],
  ['x^9 - 3*x^6 + 9*x^3 + 1', [1, 3, 9]],
  ['(x + 1/2)^12 - 2', [1, 2, 3, 4, 6, 12]],
  ['x^16 - 3', [1, 2, 4, 8, 16]],
])('the subfields of %s', (f, degrees) => {
  for (const reduce of [undefined, false]) {
    const answer = subfields(f, { reduce });
    expect(answer.subfields.map(({ degree }) => degree)).toEqual(degrees);
    checkEmbeddings(f, answer);
  }
});

test('the inclusions of a pure field are those of the divisors', () => {
  const list = subfields('x^12 - 2').subfields;
  expect(list.map(({ polynomial }) => polynomial)).toEqual(['y', ...[2, 3, 4, 6, 12].map((d) => `y^${d} - 2`)]);
  expect(list.map(({ contains }) => contains.map((i) => list[i].degree))).toEqual([[], [1], [1], [2], [2, 3], [4, 6]]);
  expect(list.map(({ normal }) => normal)).toEqual([true, true, false, false, false, false]);
});

test.each([
  ['x^4 - 2', 10, 6],
  ['x^4 - x - 1', 30, 4],
  ['(x^2 - 2)*(x^2 - 3)*(x - 1)', 5, 5],
  ['x^2 - 1', 1, 1],
])('the Galois correspondence of %s', (f, count, normal) => {
  const answer = subfields(f, { closure: true });
  const list = answer.subfields;
  expect([list.length, list.filter((field) => field.normal).length]).toEqual([count, normal]);
  const { field, degree, roots, automorphisms } = splittingField(f);
  expect(answer.field).toBe(field);
  const groups = list.map(({ subgroup }) => PermutationGroup.parse(subgroup!.generators, roots.length));
  list.forEach(({ degree: own, contains }, i) => {
    expect(own * Number(groups[i].order)).toBe(degree);
    for (const j of contains) expect(groups[i].isSubgroupOf(groups[j])).toBe(true);
  });
  if (degree > 8) return;
  checkEmbeddings(f, answer);
  const { K, read, at } = fieldOf(field, 'a');
  for (const { permutation, image } of automorphisms) {
    const sigma = PermutationGroup.parse([permutation], roots.length);
    const fixes = list.map(({ embedding }) => K.equals(at(polynomial(embedding, 'a'), read(image)), read(embedding)));
    expect(fixes).toEqual(groups.map((H) => sigma.isSubgroupOf(H)));
  }
});

test('the lattice is drawn, and printed in LaTeX', () => {
  const answer = subfields('x^3 - 2', { closure: true });
  expect(answer.graph('dot')).toMatch(/n1 \[label="K2: y\^2 - y \+ 1\\n<\(1,\d,\d\)> of order 3\\nnormal"\]/);
  expect(answer.graph().match(/-->/g)).toHaveLength(8);
  expect(subfields('x^4 - 2').toLatex()).toContain('K_{2} &= \\mathbb{Q}(y) \\supset K_{1},\\quad y^{2} - 2 = 0');
});

test('a reducible polynomial is invalid, and too many subfields are refused', () => {
  expect(() => subfields('x^4 - 1')).toThrow(/defines no field; "closure"/);
  expect(subfields('x^4 + 1', { limits: { subfields: 5 } }).subfields).toHaveLength(5);
  expect(() => subfields('x^4 + 1', { limits: { subfields: 4 } })).toThrow(/--limit subfields/);
  expect(() => subfields('x^6 - x - 1', { closure: true })).toThrow(/is 720, past the limit of 200/);
});
