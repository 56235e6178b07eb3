import { expect, test } from 'vitest';
import { imagesUnder, KeyedNumbering, searchOrbit } from '../../foundation/combinatorics/orbit-search.ts';
import { partitionRank, partitionsOf } from '../../foundation/combinatorics/partitions.ts';

const times = (g: number, x: number) => (g * x) % 7;

test('an orbit is numbered breadth first, with the moves of the generators', () => {
  const orbit = new KeyedNumbering(1, Number);
  expect(searchOrbit(orbit, [2, 6], times)).toEqual([
    [1, 3, 4, 0, 5, 2],
    [2, 4, 0, 5, 1, 3],
  ]);
  expect([orbit.values, orbit.indexOf(5), orbit.indexOf(0)]).toEqual([[1, 2, 6, 4, 5, 3], 4, -1]);
  expect(imagesUnder([2], 3, times, Number)).toEqual([3, 6, 5]);
});

test('the search of an infinite orbit stops when told', () => {
  const orbit = new KeyedNumbering(0, Number);
  searchOrbit(
    orbit,
    [1],
    (g, x) => g + x,
    (done) => done < 3,
  );
  expect(orbit.values).toEqual([0, 1, 2, 3]);
});

test('the 77 partitions of 12 are ranked from the last listed', () => {
  expect([...partitionsOf(12)].map(partitionRank)).toEqual(Array.from({ length: 77 }, (_, k) => 76 - k));
});
