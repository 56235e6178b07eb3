import type { Field } from '../../categories/rings/field.ts';
import { parsePermutation } from '../../domains/groups/cycle-notation.ts';
import { LinearGroup } from '../../domains/groups/linear-group.ts';
import { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { scalarMatrix } from '../../domains/matrices/matrix.ts';
import { InvalidError, ParseError } from '../../foundation/errors.ts';
import { checkLimit, type Limits } from '../../foundation/limits.ts';
import { groupNamed, isGroupLabel } from '../../packages/groups/names/group-named.ts';
import { parse } from '../../packages/parsing/read.ts';

/** A permutation in cycle notation, or a matrix: as its rows, or as text such as `[[0,1],[-1,0]]` or `[0,1;-1,0]`. */
export type GroupGenerator = string | readonly (readonly (string | number | bigint)[])[];

const isMatrix = (generator: GroupGenerator): boolean => typeof generator !== 'string' || /^\s*\[/.test(generator);

function rowsIn(text: string): string[][] {
  const nested = /^\s*\[\s*\[(.*)\]\s*\]\s*$/s.exec(text)?.[1].split(/\]\s*,\s*\[/);
  const rows = nested ?? /^\s*\[(.*)\]\s*$/s.exec(text)?.[1].split(';');
  if (rows && !rows.some((row) => /[[\]]/.test(row))) return rows.map((row) => row.split(','));
  throw new ParseError('expected a matrix such as [[0,1],[-1,0]] or [0,1;-1,0]', text, text.indexOf('['));
}

function rowsOf(generator: GroupGenerator): string[][] {
  const rows = typeof generator === 'string' ? rowsIn(generator) : generator;
  const isEntry = (entry: unknown): boolean =>
    ['string', 'bigint'].includes(typeof entry) || Number.isSafeInteger(entry);
  if (!Array.isArray(rows) || !rows.every((row) => Array.isArray(row) && row.every(isEntry))) {
    throw new InvalidError('a generator must be cycles as text, or a matrix whose entries are integers or text');
  }
  return rows.map((row: readonly unknown[]) => row.map(String));
}

/** The distinct texts of the entries of a group's matrices. */
export function matrixEntries(group: string | readonly GroupGenerator[]): string[] {
  return typeof group === 'string' ? [] : [...new Set(group.filter(isMatrix).flatMap(rowsOf).flat())];
}

/** The group of a label or a name, or of generators. Among matrices, a permutation stands for its own matrix. */
export function readLinearGroup<C>(
  K: Field<C>,
  group: string | readonly GroupGenerator[],
  degree?: number,
  limits?: Partial<Limits>,
  readEntry = (text: string): C => parse(K, text, { limits }),
): LinearGroup<C> {
  if (degree !== undefined && !(Number.isInteger(degree) && degree > 0))
    throw new InvalidError('"degree" must be a positive integer');
  const linear =
    typeof group === 'string'
      ? LinearGroup.ofPermutations(K, groupNamed(group, isGroupLabel(group) ? undefined : degree, limits))
      : generated(K, group, readEntry, degree, limits);
  if (degree === undefined || degree === linear.dimension) return linear;
  throw new InvalidError(`the group acts on ${linear.dimension} variables, but "degree" is ${degree}`);
}

function generated<C>(
  K: Field<C>,
  generators: readonly GroupGenerator[],
  readEntry: (text: string) => C,
  degree?: number,
  limits?: Partial<Limits>,
): LinearGroup<C> {
  if (generators.length === 0 && degree === undefined)
    throw new InvalidError('with no generator, give the number of variables as "degree"');
  const cycles = generators.filter((generator): generator is string => !isMatrix(generator));
  const matrices = generators.filter(isMatrix).map((generator) => {
    const rows = rowsOf(generator);
    checkLimit('variables', rows.length, 'the number of rows', limits);
    return rows.map((row) => row.map((entry) => readEntry(entry)));
  });
  if (matrices.length === 0) return LinearGroup.ofPermutations(K, PermutationGroup.parse(cycles, degree, limits));
  const units = scalarMatrix(K, matrices[0].length, K.one);
  const permuting = cycles.map((text) => parsePermutation(text, units.length, limits).map((image) => units[image]));
  return LinearGroup.ofMatrices(K, [...matrices, ...permuting], limits);
}
