import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { symmetricGroup } from '../../../domains/groups/symmetric-groups.ts';
import { describeGroup, galoisGroup, invariants, solve } from '../../../index.ts';
import { compositionFactors, familiarName, groupNamed, transitiveGroups } from '../../../packages/groups/index.ts';
import { areIsomorphic } from '../../../packages/groups/names/isomorphism.ts';
import { storedName } from '../../../packages/groups/names/stored-names.ts';
import { primitiveGroups } from '../../../packages/groups/primitive/primitive-groups.ts';

const factorNames = (G) => compositionFactors(G).map(({ name }) => name);
const refusal = (work) => {
  try {
    work();
  } catch ({ code, message }) {
    return `${code}: ${message}`;
  }
};

describe('composition factors', () => {
  test('agree with GAP on a seeded sample', () => {
    const lines = readFileSync('test/packages/groups/composition-sample.jsonl', 'utf8').trim().split('\n');
    expect(lines).toHaveLength(120);
    for (const { generators, factors } of lines.map((line) => JSON.parse(line))) {
      const found = compositionFactors(PermutationGroup.parse(generators));
      expect(found.map(({ order }) => String(order)).sort()).toEqual(factors);
    }
  });

  test('tell A8 from PSL(3,4), also on 56 points', () => {
    const onFiftySix = primitiveGroups(56).filter(({ order }) => order === 20160n);
    expect(onFiftySix.map(({ group }) => factorNames(group))).toEqual([['PSL(3,4)'], ['A8']]);
    expect(factorNames(groupNamed('PSL(4,2) x PSL(3,4)'))).toEqual(['A8', 'PSL(3,4)']);
  });

  test('find the socle of a perfect primitive group', () => {
    expect(factorNames(groupNamed('AGL(3,2)'))).toEqual(['PSL(2,7)', 'C2', 'C2', 'C2']);
    expect(factorNames(groupNamed('PSp(4,3)'))).toEqual(['PSp(4,3)']);
    expect(factorNames(primitiveGroups(60)[0].group)).toEqual(['A5', 'A5']);
  });
});

describe('reading names', () => {
  test.each([
    ['S4', '4T5'],
    ['S_4', '4T5'],
    ['S(4)', '4T5'],
    ['s₄', '4T5'],
    ['Sym(4)', '4T5'],
    ['\\mathrm{A}_{5}', '5T4'],
    ['Z/6Z', '6T1'],
    ['D4', '4T3'],
    ['D2', '4T2'],
    ['V4', '4T2'],
    ['Q8', '8T5'],
    ['SD16', '8T8'],
    ['OD16', '8T7'],
    ['Dic3', '12T5'],
    ['F20', '5T3'],
    ['F_5', '5T3'],
    ['F21', '7T3'],
    ['7:3', '7T3'],
    ['C_9 \\rtimes C_6', '9T10'],
    ['F56', '8T25'],
    ['L(2,7)', '8T37'],
    ['PSL_2(7)', '8T37'],
    ['GL(3,2)', '7T5'],
    ['SL(2,3)', '8T12'],
    ['GL(2,3)', '8T23'],
    ['PΓL(2,2^3)', '9T32'],
    ['PSigmaL(2,9)', '10T32'],
    ['AGammaL(1,8)', '8T36'],
    ['M(11)', '11T6'],
    ['3^2:Q8', '9T14'],
    ['C2 wr S4', '8T44'],
    ['C2 ≀ C2 ≀ C2', '8T35'],
    ['C2 wr (C2 x C2)', '8T31'],
    ['3T2 wr 2T1', '6T13'],
  ])('%s is %s', (name, label) => expect(describeGroup(name).label).toBe(label));

  test.each(
    'ASL(1,9) SL(1,5) GammaL(1,8) SigmaL(2,4) PSL(3,4) PGL(3,4) PSL(4,3) ASL(2,4) AGL(3,2) C3:C8 Dic5'.split(' '),
  )('the generators of %s give the stated order', (name) => {
    const G = groupNamed(name);
    expect(new PermutationGroup(G.degree, G.generators).order).toBe(G.order);
  });

  test('a degree chooses a transitive action', () => {
    const label = (name, degree) => describeGroup(name, { degree }).label;
    expect(describeGroup('C2^3').orbits).toHaveLength(3);
    expect([label('C2^3', 8), label('S3', 6), label('PSL(2,7)', 7), label('M11', 12), label('5T2', 5)]).toEqual([
      '8T3',
      '6T2',
      '7T5',
      '12T272',
      '5T2',
    ]);
    expect(refusal(() => label('S4', 6))).toMatch(/^invalid.*6T7, 6T8/);
    expect(refusal(() => label('S4', 5))).toMatch(/^invalid.*"degree" is 5/);
    expect(refusal(() => label('5T2', 10))).toMatch(/^invalid.*"degree" is 10/);
  });

  test.each([
    ['', /^syntax/],
    ['B4', /^syntax.*a name such as.*position 1/],
    ['C2 x ', /^syntax.*position 5/],
    ['C2 3', /^syntax/],
    ['(C2', /^syntax.*"\)"/],
    ['DihedralGroup(8)', /^syntax/],
    ['C0', /^invalid/],
    ['Q6', /^invalid/],
    ['F30', /^invalid/],
    ['C8:C2', /^invalid.*no one group/],
    ['C5:C3', /^invalid.*no action/],
    ['PSL(2,6)', /^invalid.*prime power/],
    ['PGL(1,5)', /^invalid.*dimension/],
    ['C1001', /^limit/],
    ['GL(99999999999,2)', /^limit/],
    ['C1^99999999999', /^limit/],
    ['S100 wr S100', /^limit/],
    [`F${'9'.repeat(80)}`, /^limit/],
    [`${'('.repeat(501)}C2${')'.repeat(501)}`, /^limit/],
  ])('refuses the bad name %#', (name, error) => expect(refusal(() => groupNamed(name))).toMatch(error));

  test('the limit on points can be raised', () => {
    expect(groupNamed('C1000').degree).toBe(1000);
    expect(groupNamed('C1001', undefined, { variables: 1001 }).degree).toBe(1001);
  });

  test('invariants and solve take names', () => {
    expect(invariants('D4').toJSON().molien).toEqual(invariants(['(1,2,3,4)', '(1,3)']).toJSON().molien);
    const equations = ['x + y - 3', 'x*y - 2'];
    expect(solve(equations, { group: 'S2' }).toJSON()).toEqual(solve(equations, { group: '(1,2)' }).toJSON());
  });
});

describe('finding names', () => {
  test.each(
    (
      'C1; C16; C2 x C8; C2^2 x C12; D17; Q16; SD32; Dic5; F42; C7:C3; C7:C9; C2 wr S8; S5 wr C2; C3 x D4; S3 x S5; ' +
      'SL(2,3); GL(2,3); SL(2,7); PSL(2,7); PGL(2,23); PGL(2,9); M10; AGL(3,2); M24; C2^4:A7; PSL(2,101); C2 wr S40'
    ).split('; '),
  )('%s comes back', (name) => expect(familiarName(groupNamed(name))).toBe(name));

  test.each(['S4', 'SL(2,3)', 'A5', 'F20', 'C3 x D4', 'AGL(1,8)'])('%s is known in its regular action', (name) => {
    expect(familiarName(groupNamed(name, Number(groupNamed(name).order)))).toBe(name);
  });

  test('a top group in an unusual action makes no wreath name', () => {
    expect(familiarName(groupNamed('C2 wr 6T7'))).toBe('composition factors: C3, C2^9');
  });

  test('an orbit that repeats another is passed over', () => {
    expect(familiarName(PermutationGroup.parse(['(1,2,3)', '(1,2)(4,5)', '(7,8,9,10)']))).toBe('C4 x S3');
  });

  test('a symmetric group of large degree needs no stabilizer chain', () => {
    const G = Object.defineProperty(symmetricGroup(3000), 'chain', { get: () => expect.unreachable() });
    expect(familiarName(G)).toBe('S3000');
  });

  test('groups with the same orders of elements are told apart', () => {
    const heisenberg = transitiveGroups(9)[6].group;
    expect(areIsomorphic(heisenberg, groupNamed('C3^3'))).toBe(false);
    expect(areIsomorphic(groupNamed('D6'), groupNamed('C2 x S3'))).toBe(true);
  });

  test('the stored names are those that are found', () => {
    for (let n = 1; n <= 10; n++) {
      for (const { label, group } of transitiveGroups(n)) expect(storedName(label)).toBe(familiarName(group));
    }
  });

  test('answers show the name in every form', () => {
    const answer = galoisGroup('x^5 - 5*x + 12');
    expect([answer.name, answer.familiarName, answer.toJSON().familiarName]).toEqual(['D(5) = 5:2', 'D5', 'D5']);
    expect(String(answer)).toContain('\nknown as: D5\n');
    expect(galoisGroup('(x^3 - 2)*(x^2 + 1)').familiarName).toBe('C2 x S3');
    expect(describeGroup('C2^2 wr S3').toLatex()).toContain('G \\cong C_{2}^{2} \\wr S_{3}');
    expect(String(describeGroup('14T54'))).toContain('\ncomposition factors: A7, C2^7\n');
  });
});
