import { Command } from 'commander';
import { existsSync } from 'node:fs';
import { DRAWING_FORMATS } from './commands/graph-flags.ts';

/** No argument can hold a NUL, so it is safe as a shield from commander. */
const SHIELD = '\0';

/** A word after `--graph` is meant as its format, rightly spelled or not, unless it names a file. */
const isFormat = (word: string): boolean =>
  DRAWING_FORMATS.includes(word) || (/^[a-z]{3,}$/i.test(word) && !existsSync(word));

/** A command whose arguments are mathematics, which commander would take for flags or for their values. */
export class MathCommand extends Command {
  override createCommand(name?: string): Command {
    return new MathCommand(name);
  }

  override parseOptions(args: string[]): { operands: string[]; unknown: string[] } {
    if (this.commands.length > 0) return super.parseOptions(args);
    const { operands, unknown } = super.parseOptions(args.map((argument, i) => this.#guard(argument, args[i + 1])));
    const bare = <T>(value: T): T | string => (typeof value === 'string' ? value.replace(SHIELD, '') : value);
    for (const [name, value] of Object.entries(this.opts())) this.setOptionValue(name, bare(value));
    return { operands: operands.map(bare), unknown };
  }

  #guard(argument: string, next: string = ''): string {
    const option = this.options.find(({ short, long }) => argument === short || argument === long);
    // In `--graph "x^2-1"`, the format is left out.
    if (argument === '--graph' && option?.optional && !isFormat(next)) return '--graph=mermaid';
    // In `-x^2 + 9`, the minus sign starts a polynomial.
    return !option && /^-(?!h$)[^-]/.test(argument) ? SHIELD + argument : argument;
  }
}
