// The timing tables of section 9 of Rennert and Valibouze, on this machine. As there, * marks work that did not finish.
// Each cell gets 2 seconds, or as many as the environment variable CELL_SECONDS says.
import { resolvent, type ResolventOptions } from 'evariste';
import { TABLES } from './section-9-tables.data.ts';

const seconds = Number(process.env.CELL_SECONDS ?? 2);

const published = {
  method: 'cauchy',
  resultant: 'division-free',
  root: 'miller',
  truncation: false,
  renumbering: false,
};
const COLUMNS: Record<string, ResolventOptions> = {
  'Algo. 6.3': { ...published, reduction: false },
  'Algo. 6.10': { ...published, reduction: true },
  SYM: { method: 'power-sums' },
  cauchy: { method: 'cauchy' },
  auto: { method: 'auto' },
};

/** The time that a method takes to find the expected resolvent. Its progress listener stops it when time is up. */
function cell(polynomials: readonly string[], invariant: string, options: ResolventOptions, expected: string): string {
  const controller = new AbortController();
  const start = performance.now();
  const onProgress = (): void => void (performance.now() - start > 1000 * seconds && controller.abort());
  try {
    const found = resolvent(polynomials, invariant, { ...options, onProgress, signal: controller.signal }).resolvent;
    return found === expected ? `${Math.ceil(performance.now() - start)} ms` : 'DIFFERS';
  } catch (error) {
    if (controller.signal.aborted) return '*';
    throw error;
  }
}

const row = (name: string, cells: readonly string[]): string =>
  name.padEnd(16) + cells.map((c) => c.padStart(12)).join('');

for (const { title, polynomials, invariants } of TABLES) {
  console.log(`${title}\n${row('', ['degree', ...Object.keys(COLUMNS)])}`);
  for (const [name, invariant] of Object.entries(invariants)) {
    const expected = resolvent(polynomials, invariant);
    const times = Object.values(COLUMNS).map((options) => cell(polynomials, invariant, options, expected.resolvent));
    console.log(row(name, [`${expected.degree}`, ...times]));
  }
  console.log();
}
