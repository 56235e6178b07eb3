import type { RadicalDescription } from '../index.ts';
import { casesOf } from '../test/packages/galois/cases.ts';
import { total } from './harness/measure.ts';
import { pariMs, runPeer } from './harness/peers.ts';
import { timeJobs } from './harness/product.ts';
import { type Benchmark, duration, ratio, type Report } from './harness/report.ts';

type Input = readonly [name: string, polynomial: string];

const PEER_SECONDS = 30;

const CASES = [...casesOf('2-11'), ...casesOf('12-15')];

const withGroups = (labels: string): Input[] =>
  labels.split(' ').map((label) => [label, CASES.find(({ id }) => id === label)!.polynomial]);

const typed = (...polynomials: string[]): Input[] => polynomials.map((f) => [f, f]);

async function besidePari(title: string, op: string, work: string, inputs: readonly Input[]): Promise<Report> {
  const [reduced, plain] = [
    await timeJobs(inputs.map(([, polynomial]) => ({ op, polynomial }))),
    await timeJobs(inputs.map(([, polynomial]) => ({ op, polynomial, reduce: false }))),
  ].map(({ runs }) => runs.map(({ ms }) => ms));
  const theirs = inputs.map(([, f]) => pariMs(`f=${f}`, work, PEER_SECONDS));
  const row = (name: string, ours: number, unreduced: number, pari?: number): string[] => [
    name,
    ...[ours, unreduced, pari].map(duration),
    ratio(ours, pari),
  ];
  return {
    title,
    method: `With the Galois group, the verification and the text. PARI's \`${work}\` reduces no polynomial.`,
    header: ['Input', 'evariste', 'With `--no-reduce`', 'PARI/GP', 'Ratio'],
    rows: [
      ...inputs.map(([name], i) => row(name, reduced[i], plain[i], theirs[i])),
      row('Total', total(reduced), total(plain), theirs.includes(undefined) ? undefined : total(theirs as number[])),
    ],
  };
}

const lengthOf = (text: string): number => text.replace(/\s/g, '').length;

/** RadiRoot writes one root to a file, as assignments for Maple. */
function radiRoot(f: string): { ms?: number; length?: number } {
  const script = [
    'LoadPackage("radiroot");; x := Indeterminate(Rationals, "x");;',
    'start := Runtime();;',
    `file := RootsOfPolynomialAsRadicals(${f}, "maple");;`,
    'Print("ms=", Runtime() - start, "\\n", StringFile(file)); QUIT;',
  ];
  const output = runPeer(['gap', '-q', '-b', '--quitonbreak'], script.join('\n'), PEER_SECONDS);
  if (output === 'late') return { ms: Infinity };
  const found = /ms=(\d+)\n(.+)/s.exec(output ?? '');
  return found ? { ms: Number(found[1]), length: lengthOf(found[2].replace(/\\\n|[:;]/g, '')) } : {};
}

async function besideRadiRoot(inputs: readonly Input[]): Promise<Report> {
  const { runs } = await timeJobs(inputs.map(([, polynomial]) => ({ op: 'radicals', polynomial, one: true })));
  const rows = inputs.map(([name, f], i) => {
    const [{ answer, ms }, theirs] = [runs[i], radiRoot(f)];
    const { radicals, roots } = answer as unknown as RadicalDescription;
    const tower = radicals.map(({ name, degree, radicand }) => `${name}=(${radicand})^(1/${degree})`);
    const length = lengthOf(`${tower.join('')}x=${roots[0]}`);
    return [name, duration(ms), duration(theirs.ms), `${length}`, `${theirs.length ?? 'n/a'}`];
  });
  return {
    title: 'Radicals',
    method:
      `One root, beside GAP's RadiRoot, which is stopped after ${PEER_SECONDS} s. Lengths are in characters, without spaces. ` +
      'RadiRoot leaves roots of unity as symbols, and does not say which root each radical is.',
    header: ['Input', 'evariste', 'RadiRoot', 'Length', "RadiRoot's length"],
    rows,
  };
}

const benchmark: Benchmark = async () => [
  await besidePari('Subfields', 'subfields', 'nfsubfields(f)', [
    ...withGroups('6T3 8T10 9T4 10T10 12T24 12T60'),
    ...typed('x^24 - 7', 'x^32 + x^28 - x^20 - x^16 - x^12 + x^4 + 1', 'x^60 - 2'),
  ]),
  await besidePari(
    'Splitting fields',
    'splitting-field',
    'nfsplitting(f,,1)',
    withGroups('4T3 5T3 6T13 7T4 8T16 8T34 8T40 9T18 10T10 11T4 12T72 13T4'),
  ),
  await besideRadiRoot([...typed('x^5 - 5*x + 12'), ...withGroups('3T2 4T5 5T1 5T3 6T7 6T13 7T3 7T4 8T24 9T16')]),
];

export default benchmark;
