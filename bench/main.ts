// Prints the tables of docs/performance.md: all of them, or those of the files that are named.
import { readdirSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { type Benchmark, markdown } from './harness/report.ts';

const all = readdirSync('bench').flatMap((file) => (file === 'main.ts' ? [] : (/^(.*)\.ts$/.exec(file)?.[1] ?? [])));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !all.includes(name));
if (unknown) throw new Error(`there is no benchmark ${unknown}; choose among ${all.join(', ')}`);

console.log(
  `Hardware: ${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB. Node ${process.version}.\n`,
);
for (const name of asked.length > 0 ? asked : all) {
  const { default: benchmark } = (await import(`./${name}.ts`)) as { default: Benchmark };
  for (const report of await benchmark()) console.log(markdown(report));
}
