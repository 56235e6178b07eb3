import { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { InvalidError, UnsupportedError } from '../../../foundation/errors.ts';
import { identifyGroup } from '../identify.ts';
import { isTabulated, readLabel, transitiveGroup, transitiveGroups } from '../transitive-group.ts';
import { Specimen, STAGES } from './fingerprint.ts';
import { LABEL_DEGREES, readLabelRecord, writeStage } from './label-format.ts';
import { matchGroups } from './matching.ts';
import { labelTable } from './tables/index.ts';

/** The place of a transitive group in the classification. */
export interface Label {
  /** Such as "24T123". */
  readonly label: string;
  /** Such as "S24". A group that the classification gives no name has its label here. */
  readonly name: string;
}

/** A group of the classification in its standard form. */
export interface LabelledGroup extends Label {
  readonly group: PermutationGroup;
}

/** Whether the transitive groups of this degree have labels. */
export function isLabelled(degree: number): boolean {
  return (Number.isInteger(degree) && degree >= 1 && isTabulated(degree)) || LABEL_DEGREES.includes(degree);
}

function checkLabelled(degree: number): void {
  if (isLabelled(degree)) return;
  throw new UnsupportedError(`the labels nTk end at degree ${LABEL_DEGREES.at(-1)}, below ${degree}`);
}

const split: string[][] = [];

function linesOf(degree: number): readonly string[] {
  checkLabelled(degree);
  return (split[degree] ??= labelTable(degree).text.split('\n'));
}

/** The number of transitive groups of a labelled degree, up to conjugacy. */
export function countTransitiveGroups(degree: number): number {
  return (isTabulated(degree) ? transitiveGroups(degree) : linesOf(degree)).length;
}

function numbered(degree: number, k: number): LabelledGroup {
  const label = `${degree}T${k}`;
  const { generators, name = label } = readLabelRecord(linesOf(degree)[k - 1], degree);
  return { label, name, group: new PermutationGroup(degree, generators) };
}

/** The group with a label such as "24T123", of any labelled degree. */
export function labelledGroup(label: string): LabelledGroup {
  const { degree, k } = readLabel(label, countTransitiveGroups);
  return isTabulated(degree) ? transitiveGroup(label) : numbered(degree, k);
}

/**
 * The label of a transitive group of a labelled degree. The group is conjugate to one of the table, and shares its
 * fingerprint. If several have that fingerprint, the answer is the one for which a conjugating permutation is found.
 */
export function labelOf(U: PermutationGroup): Label {
  checkLabelled(U.degree);
  if (!U.isTransitive()) throw new InvalidError(`${U} is not transitive on ${U.degree} points, so it has no label`);
  const { label, name } = isTabulated(U.degree) ? identifyGroup(U).standard : lookUp(U);
  return { label, name };
}

function lookUp(U: PermutationGroup): Label {
  const lines = linesOf(U.degree);
  const specimen = new Specimen(U);
  let fingerprint = '';
  let candidates: number[] | undefined;
  for (const stage of STAGES) {
    fingerprint += writeStage(stage(specimen));
    candidates = candidates?.filter((k) => lines[k - 1].startsWith(fingerprint)) ?? numbersWith(lines, fingerprint);
    if (candidates.length === 1) return numbered(U.degree, candidates[0]);
  }
  for (const k of candidates ?? []) {
    const standard = numbered(U.degree, k);
    // The chain may stop at U's order: a group of at least that order with a conjugate inside U is conjugate to U.
    const V = new PermutationGroup(U.degree, standard.group.generators, U.order);
    if (matchGroups(new Specimen(V).colouring, specimen.colouring)) return standard;
  }
  throw new InvalidError(`no transitive group matches ${U}: is its order really ${U.order}?`);
}

function numbersWith(lines: readonly string[], fingerprint: string): number[] {
  const numbers: number[] = [];
  for (let i = 0; i < lines.length; i++) if (lines[i].startsWith(fingerprint)) numbers.push(i + 1);
  return numbers;
}
