import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mayRefine } from '../../../domains/factored/compatibility.ts';
import { checksum } from '../../../domains/factored/saving.ts';
import {
  type FactorState,
  Integer,
  InteractivelyFactoredModularPolynomial,
  type InteractiveFactoring,
  Rational,
  UnivariatePolynomial,
  ZmodP,
} from '../../../domains/index.ts';
import { EvaristeError, interactiveFactorizer } from '../../../index.ts';
import { cycleTypeModulo, discriminant, modularStages } from '../../../packages/index.ts';
import { runExample } from '../../support/examples.ts';
import { asSet, factored, P, read, swinnertonDyer } from '../../packages/factor/polynomials.ts';

const F = interactiveFactorizer();
const history = <T>(D: InteractiveFactoring<T, never>, start: FactorState<T>) => [start, ...D.steps(start)];

/** Checks what a state says against the final answer. */
function expectTruthful<T>(D: InteractiveFactoring<T, never>, state: FactorState<T>, last: FactorState<T>) {
  const factors = D.factors(last);
  const partition = factors.flatMap(({ factor, multiplicity }) => Array(multiplicity).fill(factor.length - 1));
  const { least, most } = D.factorCount(state);
  expect(least <= partition.length && partition.length <= most).toBe(true);
  expect(D.possibleDegrees(state)).toEqual(expect.arrayContaining(partition));
  expect(D.isCompatible(state, partition)).toBe(true);
  expect([undefined, partition.length === 1]).toContain(D.isIrreducible(state));
  expect([undefined, partition.length === factors.length]).toContain(D.isSquareFree(state));
  for (const { factor, irreducible } of D.factors(state)) {
    if (irreducible && state.nodes[0].normalized) expect(factors.map((final) => final.factor)).toContainEqual(factor);
  }
}

describe('no step is contradicted by the final answer', () => {
  test('over Z', () => {
    const property = fc.property(factored, fc.boolean(), ({ f: g, factors }, composes) => {
      const f = composes && g.length < 14 ? P.compose(g, read('x^2 + x')) : g;
      const states = history(F, F.start(f));
      const last = states.at(-1)!;
      if (f === g) expect(asSet(F.factors(last))).toEqual(asSet(factors));
      const primitive = P.primitivePart(f);
      const value = f.length < 20 ? discriminant(Integer, primitive) : undefined;
      for (const state of states) {
        expectTruthful(F, state, last);
        const powers = F.factors(state).map(({ factor, multiplicity }) => P.pow(factor, multiplicity));
        expect(P.scale(state.unit, P.product(powers))).toEqual(f);
        if (value === undefined) continue;
        const known = F.discriminant(state);
        expect([undefined, value]).toContain(known.value);
        expect([undefined, value === 0n || F.factor([-value, 0n, 1n]).factors.length > 1]).toContain(known.isSquare);
        expect(known.primes.filter((p) => value % BigInt(p) !== 0n)).toEqual([]);
        for (const { prime, degrees } of F.cycleTypes(state))
          expect(cycleTypeModulo(primitive, prime) ?? degrees).toEqual(degrees);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test.each([2, 3, 101])('modulo %i', (p) => {
    const K = ZmodP(p);
    const [D, U] = [InteractivelyFactoredModularPolynomial(K, modularStages), UnivariatePolynomial(K)];
    const monic = fc.array(fc.nat(p - 1), { minLength: 1, maxLength: 20, size: 'max' }).map((low) => [...low, 1]);
    const property = fc.property(monic, monic, fc.constantFrom(1, 2, 3), (a, b, power) => {
      const f = U.neg(U.mul(a, U.pow(b, power)));
      const states = history(D, D.start(f));
      const value = discriminant(K, f);
      for (const state of states) {
        expectTruthful(D, state, states.at(-1)!);
        expect([undefined, p === 2 || K.pow(value, (p - 1) / 2) !== p - 1]).toContain(D.discriminant(state).isSquare);
      }
      const middle = states[states.length >> 1];
      expect(D.factors(D.finish(D.resume(D.save(middle))))).toEqual(D.factors(states.at(-1)!));
    });
    fc.assert(property, { seed: 2, numRuns: 15 });
  });
});

describe('states', () => {
  test("are frozen, leave the caller's array alone, and can be stepped twice alike", () => {
    const f = [...read('(x^3 - x - 7)(x^4 + 5x + 9)')];
    const states = history(F, F.start(f));
    expect(Object.isFrozen(f)).toBe(false);
    expect(states.every((state) => Object.isFrozen(state) && state.nodes.every(Object.isFrozen))).toBe(true);
    states.slice(1).forEach((next, i) => expect(F.save(F.step(states[i]))).toBe(F.save(next)));
    expect(F.step(states.at(-1)!).learned).toEqual([]);
  });

  test('start from fractions and from constants', () => {
    expect(F.format(F.finish(F.start([Rational.fraction(-1n, 2n), 0n, 2n])))).toBe('1/2*(2*x - 1)*(2*x + 1)');
    const constant = F.finish(F.start([-12n]));
    expect([F.format(F.resume(F.save(constant))), F.isIrreducible(constant), F.possibleDegrees(constant)]).toEqual([
      '-12',
      false,
      [],
    ]);
    expect(() => F.start([0n])).toThrow(/zero polynomial/);
  });

  test('pass a bound on the number of factors from a product to its factors', () => {
    const D = interactiveFactorizer({ stages: ['special-forms', 'musser', 'decomposition'] });
    // It has two factors modulo some prime, so the split by the outer component leaves nothing to prove.
    const last = D.finish(D.start(read('(x^3 + x + 1)(x^3 + x + 4)')));
    expect(D.factors(last).map(({ irreducible }) => irreducible)).toEqual([true, true]);
    expect(last.nodes[0].children.map((id) => last.nodes[id].cycleTypes)).toEqual([[], []]);
  });

  test("allow any grouping of a cycle type, which Lehobey's definition 5.29 does not", () => {
    expect([[2, 2], [1, 3], [4]].map((parts) => mayRefine([1, 1, 1, 1], parts))).toEqual([true, true, true]);
    // Every sum of parts of 2 + 2 + 4 is a sum of parts of 1 + 1 + 3 + 3, and yet no grouping gives it.
    expect(mayRefine([1, 1, 3, 3], [2, 2, 4])).toBe(false);
  });
});

describe('guidance', () => {
  const f = P.mul(read('x^3 + 5x + 11'), P.compose(swinnertonDyer([2, 3, 5, 7, 11]), [1n, 1n]));
  const full = F.finish(F.start(f));

  test('skips work, and the rest can be asked for later', () => {
    for (const guidance of [
      { degrees: [3] },
      { partitions: [[3, 32], [35]] },
      { wants: ({ degree }: { degree: number }) => degree !== 32 },
    ]) {
      const partial = F.finish(F.start(f, guidance));
      expect(partial.steps).toBeLessThan(full.steps);
      expect(
        F.factors(partial)
          .map(({ irreducible }) => irreducible)
          .at(-1),
      ).toBe(false);
      expect(F.factors(F.finish(F.guide(partial, {})))).toEqual(F.factors(full));
    }
  });

  test('narrows the possible degrees and counts', () => {
    const state = F.start(f, { partitions: [[32, 3], [35], [3, 16, 16]] });
    expect([F.possibleDegrees(state), F.factorCount(state), F.partition(state)]).toEqual([
      [3, 16, 32, 35],
      { least: 1, most: 3 },
      undefined,
    ]);
    expect(F.partition(F.finish(state))).toEqual([3, 32]);
  });

  test('chooses the primes', () => {
    const state = F.finish(F.start(read('(x^3 + 5x + 11)(x^4 - x - 1)'), { primes: [1009, 16777213] }));
    expect(state.nodes[0].cycleTypes.map(({ prime }) => prime)).toEqual([1009, 16777213]);
    expect(F.factors(state)).toHaveLength(2);
  });

  test('is checked', () => {
    expect(() => F.start(f, { partitions: [[3, 3]] })).toThrow(/sums to 6/);
    expect(() => F.start(f, { degrees: [0] })).toThrow(/positive integers/);
    expect(() => F.start(f, { primes: [15] })).toThrow(/not prime/);
    expect(() =>
      F.decide(read('x^4 - 2'), [
        [1, 3],
        [2, 2],
      ]),
    ).toThrow(/none of the given partitions/);
  });
});

describe('saved states', () => {
  const f = read('-3((x^2 + x)^2 - 4)(x^5 + 4x + 7)^2(x^4 - 10x^2 + 1)(x^3 + 7x + 100)');
  const states = [f, read('(x^5 + x^2 - x)^4 - 1')].flatMap((g) => history(F, F.start(g)));

  /** The text with a change, and the checksum to match. */
  function forged(state: FactorState<bigint>, change: (body: ReturnType<typeof JSON.parse>) => void): string {
    const file = JSON.parse(F.save(state));
    change(file.state);
    return JSON.stringify({ ...file, checksum: checksum(file.state) });
  }

  test('resume, from every step, with all that was known', () => {
    for (const state of states) {
      const resumed = F.resume(F.save(state));
      expect(F.possibleDegrees(state)).toEqual(expect.arrayContaining(F.possibleDegrees(resumed)));
      expect(F.factorCount(resumed).most).toBeLessThanOrEqual(F.factorCount(state).most);
      expect(F.cycleTypes(resumed)).toEqual(expect.arrayContaining(F.cycleTypes(state)));
      expect(F.format(F.finish(resumed))).toBe(F.format(F.finish(state)));
    }
  });

  test('are refused when cut, changed, of another version or over another ring', () => {
    const text = F.save(states[5]);
    expect(() => F.resume(text.slice(0, -9))).toThrow(/not JSON/);
    expect(() => F.resume(text.replace('"polynomial":["', '"polynomial":["1'))).toThrow(/checksum/);
    expect(() => F.resume(text.replace('"version":1', '"version":2'))).toThrow(/version 2/);
    expect(() => F.resume('[]')).toThrow(/not a saved factorization/);
    expect(() => InteractivelyFactoredModularPolynomial(ZmodP(7), modularStages).resume(text)).toThrow(
      /saved over the integers/,
    );
  });

  test('are refused when a claim is false, though the checksum is right', () => {
    const g = read('(x^3 + 7x + 100)(x^4 + 3x + 50)');
    const all = history(F, F.start(g));
    const [lifted, last] = [all.findLast((state) => state.nodes.length === 1)!, all.at(-1)!];
    expect(() => F.resume(forged(all[0], ({ tree }) => (tree.most = 1)))).toThrow(/claim .* is false/);
    expect(() => F.resume(forged(all[0], ({ tree }) => (tree.degrees = '81')))).toThrow(/claim .* is false/);
    expect(() => F.resume(forged(all[0], ({ tree }) => (tree.squareFree = false)))).toThrow(/claim .* is false/);
    expect(() => F.resume(forged(lifted, ({ tree }) => (tree.work.musser = [[11, 7]])))).toThrow(/musser is wrong/);
    expect(() => F.resume(forged(lifted, ({ tree }) => (tree.work['modular-factors'].factors[0][0] = '1')))).toThrow(
      /modular-factors is wrong/,
    );
    expect(() => F.resume(forged(last, ({ tree }) => (tree.factors[0].polynomial[0] = '99')))).toThrow(/multiply back/);
  });

  test('with any one value replaced, are refused with a typed error or still end in the truth', () => {
    const junk = fc.constantFrom<unknown>(
      null,
      0,
      1,
      2,
      3,
      -1,
      1e9,
      0.5,
      '1',
      '-7',
      'ff',
      '',
      true,
      false,
      [],
      {},
      [[]],
      ['1', '1'],
    );
    const property = fc.property(fc.constantFrom(...states), fc.nat(), junk, (state, index, value) => {
      const text = forged(state, (body) => {
        const places: [Record<string, unknown>, string][] = [];
        const visit = (holder: Record<string, unknown>, key: string) => {
          places.push([holder, key]);
          const inner = holder[key] as Record<string, unknown>;
          if (typeof inner === 'object') for (const name of Object.keys(inner)) visit(inner, name);
        };
        for (const key of ['tree', 'guidance', 'steps', 'modulus']) visit(body, key);
        const [holder, key] = places[index % places.length];
        holder[key] = value;
      });
      let resumed;
      try {
        resumed = F.resume(text);
      } catch (error) {
        return void expect(error).toBeInstanceOf(EvaristeError);
      }
      expect(F.format(F.finish(resumed))).toBe(F.format(F.finish(state)));
    });
    fc.assert(property, { seed: 3, numRuns: 200 });
  });
});

test("the example replays Lehobey's appendix B.1", async () => {
  const printed = await runExample('interactive-factoring');
  expect(printed).toContain('f0 = f1(t^5 + t^2 - t)\nf1 = t^4 - 1');
  expect(printed).toContain(
    '(t - 1)*(t + 1)*(t^2 + 1)*(t^3 - t + 1)*(t^3 + t + 1)*(t^10 + 2*t^7 - 2*t^6 + t^4 - 2*t^3 + t^2 + 1)',
  );
  expect(printed).toContain('cubic factors: t^3 - t + 1, t^3 + t + 1');
});
