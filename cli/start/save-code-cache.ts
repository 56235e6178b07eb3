// Run by the build: exercises the common commands, so that their functions are compiled, and saves the bytecode.
import { writeFileSync } from 'node:fs';
import { host, loadProgram } from './load-program.ts';

const COMMAND_LINES = [
  ['galois', 'x^5 - 5x + 12', 'x^8 + 3x^4 + 7', 'x^6 - 1', 'x^7 - 7x + 3', 'x^10 - 2', 'x^9 - 3x^3 + 1'],
  ['factor', 'x^9 - 2x^5 + x^4/3 - 2/3', 'x^8 - 40x^6 + 352x^4 - 960x^2 + 576'],
  ['resolvent', 'x^6 + 3x + 3', 'x1*x2 + 2*x3*x4', '--json'],
  ['resolvent', 'x^7 - x - 1', 'x1 + x2 + x3'],
];

async function save(): Promise<void> {
  const { program, script } = loadProgram();
  for (const args of COMMAND_LINES) await program.main(args, host);
  writeFileSync(`${host.directory}/program.cache`, script.createCachedData());
}

void save();
