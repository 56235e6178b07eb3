import type { JobCommand } from '../command.ts';

/** `evariste group`. It takes labels, or generators in cycle notation. */
export const groupCommand: JobCommand = {
  name: 'group',
  summary: 'describe a transitive group, or identify a group from its generators',
  input: 'group',
  grouping: 'each',
  flags: [['--degree <n>', 'the number of points, if the generators fix the last ones']],
  examples: ['group 8T18', 'group "(1,2,3,4,5), (2,3,5,4)"'],
  // Permutations in separate arguments generate one group; labels are a job each.
  split: (args, flags) => ({
    inputs: args.length === 0 ? undefined : args.every(isGenerators) ? [[args.join(',')]] : args.map((arg) => [arg]),
    flags,
  }),
  job: ([text], flags) =>
    isGenerators(text) ? { ...flags, generators: splitGenerators(text) } : { ...flags, group: text },
};

function isGenerators(text: string): boolean {
  return text.includes('(');
}

/** Splits at the commas between permutations, inside the brackets that GAP and the answers put around them. */
function splitGenerators(text: string): string[] {
  return text.replace(/^\s*[<[]|[>\]]\s*$/g, '').split(/(?<=\))\s*[,;]/);
}
