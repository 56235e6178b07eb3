// Galois groups over other fields than Q. No free system finds these, so the tables show growth.
import { timeJobs } from './harness/product.ts';
import { type Benchmark, duration, memory, type Report } from './harness/report.ts';

/** A base field, with the letter that generates it. */
const BASES = [
  { name: 'Q(∛2)', letter: 'a', fields: { field: 'a^3 - 2' } },
  { name: 'Q(t)', letter: 't', fields: {} },
  { name: 'Q(s, t)', letter: '(s*t + s)', fields: {} },
  { name: 'F_10007(t)', letter: 't', fields: { modulus: 10007 } },
  { name: 'F_5(t)', letter: 't', fields: { modulus: 5 } },
];

async function table(title: string, method: string, families: Record<string, (u: string) => string>): Promise<Report> {
  const rows: string[][] = [];
  for (const { name, letter, fields } of BASES) {
    const jobs = Object.values(families).map((family) => ({ op: 'galois', polynomial: family(letter), ...fields }));
    const { runs, megabytes } = await timeJobs(jobs);
    rows.push([name, ...runs.map(({ ms }) => duration(ms)), memory(megabytes)]);
  }
  return { title, method, header: ['Base field', ...Object.keys(families), 'Peak memory'], rows };
}

const benchmark: Benchmark = async () => [
  await table(
    'Galois groups over other fields, by degree',
    'With proof; u generates the field. Each row is one batch on one thread. The trinomials x^n + u*x + u have the ' +
      'symmetric group, and x^n + u*x^2 + u + 1 a wreath product.',
    {
      'S_n, n = 7': (u) => `x^7 + ${u}*x + ${u}`,
      'n = 72': (u) => `x^72 + ${u}*x + ${u}`,
      'Wreath, n = 6': (u) => `x^6 + ${u}*x^2 + ${u} + 1`,
      'n = 14': (u) => `x^14 + ${u}*x^2 + ${u} + 1`,
      'n = 24': (u) => `x^24 + ${u}*x^2 + ${u} + 1`,
    },
  ),
  await table(
    'Galois groups over other fields, by size of the coefficients',
    'The same, for x^8 + c*x^4 + c + 1, with c = (u + 3)^k.',
    Object.fromEntries([3, 30].map((k) => [`k = ${k}`, (u: string) => `x^8 + (${u} + 3)^${k}*(x^4 + 1) + 1`])),
  ),
];
export default benchmark;
