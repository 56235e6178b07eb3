import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../foundation/random.ts';
import {
  alternatingGroup,
  cycleType,
  formatPermutation,
  parsePermutation,
  PermutationDomain,
  PermutationGroup,
  symmetricGroup,
  youngSubgroup,
} from '../../../domains/groups/index.ts';
import { compose, identity, type Permutation } from '../../../domains/groups/permutation.ts';
import { EvaristeError } from '../../../index.ts';
import { checkLaws } from '../../../packages/conformance/index.ts';
import { createRegistry } from '../../../api/registry.ts';

const permutation = (n: number) => fc.shuffledSubarray([...identity(n)], { minLength: n });
const M12 = PermutationGroup.parse([
  '(1,2,3,4,5,6,7,8,9,10,11)',
  '(3,7,11,8)(4,10,5,6)',
  '(1,12)(2,11)(3,6)(4,8)(5,9)(7,10)',
]);

function closure(n: number, generators: Permutation[]): Set<string> {
  const found = new Map([[String(identity(n)), identity(n)]]);
  for (const a of found.values()) for (const g of generators) found.set(String(compose(g, a)), compose(g, a));
  return new Set(found.keys());
}

describe('cycle notation', () => {
  test('reads commas and spaces, and numbers points from 1', () => {
    expect(parsePermutation('(1,2,3)(4,5)')).toEqual([1, 2, 0, 4, 3]);
    expect(parsePermutation(' (1 3) (2) ', 4)).toEqual([2, 1, 0, 3]);
    expect(cycleType(parsePermutation('(1,2)(3,4,5)', 6))).toEqual([3, 2, 1]);
  });

  test('reads what it prints', () => {
    const roundTrip = (a: number[]) => expect(parsePermutation(formatPermutation(a), 12)).toEqual(a);
    fc.assert(
      fc.property(permutation(12), (a) => void roundTrip(a)),
      { seed: 1 },
    );
  });

  test.each([
    ['', 'syntax', 'position 1'],
    ['(1,2', 'syntax', 'position 5'],
    ['(1,,2)', 'syntax', 'position 4'],
    ['(1,2,)', 'syntax', 'position 6'],
    ['(1,a)', 'syntax', 'position 4'],
    ['(0,1)', 'invalid', 'from 1'],
    ['(1,2)(2,3)', 'invalid', 'disjoint'],
    ['(1,99999999999999999999)', 'limit', 'points'],
  ])('refuses %j as %s', (text, code, message) => {
    expect(() => parsePermutation(text)).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(message) }),
    );
  });

  test('any text gives a permutation or a typed error', () => {
    const text = fc.string({ unit: fc.constantFrom(...'(),  0123459-x'), maxLength: 14 });
    const property = fc.property(text, (given) => {
      try {
        const a = parsePermutation(given);
        return String(a.toSorted((x, y) => x - y)) === String(identity(a.length));
      } catch (error) {
        return error instanceof EvaristeError;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('stabilizer chains', () => {
  test('agree with listing the group', () => {
    const property = fc.property(fc.array(permutation(6), { maxLength: 3 }), permutation(6), (generators, a) => {
      const [G, listed] = [new PermutationGroup(6, generators), closure(6, generators)];
      expect(new Set(G.elements().map(String))).toEqual(listed);
      expect(G.order).toBe(BigInt(listed.size));
      expect(G.contains(a)).toBe(listed.has(String(a)));
      const fixing = G.elements().filter((g) => g[4] === 4 && g[1] === 1);
      expect(new Set(G.stabilizer(4, 1).elements().map(String))).toEqual(new Set(fixing.map(String)));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('M12 is sharply 5-transitive', () => {
    expect(M12.order).toBe(95040n);
    expect(M12.stabilizer(7, 2, 9, 0).order).toBe(8n);
    expect(M12.contains(M12.random(seededRandom(3)))).toBe(true);
  });

  test('the classical groups have the orders that they claim', () => {
    for (const G of [1, 2, 3, 4, 7, 10].flatMap((n) => [
      symmetricGroup(n),
      alternatingGroup(n),
      youngSubgroup([n, 1, 3]),
    ])) {
      expect(new PermutationGroup(G.degree, G.generators).order).toBe(G.order);
    }
    expect(youngSubgroup([2, 1, 3]).orbits()).toEqual([[0, 1], [2], [3, 4, 5]]);
  });

  test('large degrees are right both for giants and for small groups', () => {
    const orders = [symmetricGroup(40), alternatingGroup(41), youngSubgroup([9, 9])].map(
      ({ degree, generators, order }) => {
        return new PermutationGroup(degree, generators).order === order;
      },
    );
    expect(orders).toEqual([true, true, true]);
  });

  test('bad groups and large listings are refused', () => {
    expect(() => new PermutationGroup(3, [[0, 0, 1]])).toThrow(/images/);
    expect(() => M12.stabilizer(12)).toThrow(/points/);
    expect(() => symmetricGroup(12).elements()).toThrow(/groupOrder/);
  });
});

describe('permutation domains', () => {
  test('pass the laws of Group', () => {
    expect(checkLaws(PermutationDomain(M12), { runs: 25 }).length).toBeGreaterThan(8);
  });

  test('are named by their type expressions', () => {
    const registry = createRegistry();
    for (const name of ['PermutationGroup(5, [(1,2)(3,4), (1,3)])', 'SymmetricGroup(4)', 'TransitiveGroup(8T18)']) {
      expect(registry.domain(name).name).toBe(name);
    }
  });
});
