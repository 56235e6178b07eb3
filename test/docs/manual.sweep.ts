import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { COMMAND } from '../support/command.ts';
import { printedBy } from '../support/examples.ts';
import { anchorsOf, type Block, blocksOf, comparable, PAGES, sessionOf } from './blocks.ts';

// Inside the package, so that the blocks can import it by name.
const SCRATCH = resolve('test/docs/scratch');
const hasParallel = !spawnSync('parallel', ['--version']).error;

mkdirSync(SCRATCH, { recursive: true });
writeFileSync(join(SCRATCH, 'evariste'), `#!/bin/sh\nexec "${process.execPath}" "${COMMAND}" "$@"\n`);
chmodSync(join(SCRATCH, 'evariste'), 0o755);
afterAll(() => rmSync(SCRATCH, { recursive: true }));

function shell(command: string, cwd: string): string {
  const env = { ...process.env, PATH: `${SCRATCH}:${process.env.PATH}` };
  return spawnSync('bash', ['-c', `{ ${command}\n} 2>&1`], { cwd, env, encoding: 'utf8', input: '' }).stdout;
}

describe.each(PAGES)('%s', (page) => {
  const folder = join(SCRATCH, page.replace(/\W/g, '-'));
  mkdirSync(folder, { recursive: true });
  const blocks = blocksOf(page);
  const isOutput = (block?: Block) => block?.file === undefined && ['text', 'mermaid'].includes(block?.language ?? '');

  blocks.forEach(({ language, file, code, line }, i) => {
    const following = isOutput(blocks[i + 1]) ? blocks[i + 1].code : '';
    if (file) writeFileSync(join(folder, file), code);
    else if (language === 'ts') {
      test(`the script at line ${line}`, async () => {
        writeFileSync(join(folder, `${line}.ts`), code);
        expect(comparable(await printedBy(join(folder, `${line}.ts`)))).toBe(comparable(following));
      });
    } else if (language === 'console') {
      test.skipIf(/^\$ parallel /m.test(code) && !hasParallel)(`the commands at line ${line}`, () => {
        sessionOf(code).forEach(({ command, shown }, k, all) => {
          expect(comparable(shell(command, folder)), command).toBe(
            comparable(shown + (k === all.length - 1 ? following : '')),
          );
        });
      });
    }
  });

  test('has no block that goes unrun', () => {
    // The install sweep runs the README's shell commands on a fresh clone.
    const isRun = (block: Block, i: number) =>
      block.file !== undefined ||
      ['ts', 'console'].includes(isOutput(block) ? blocks[i - 1]?.language : block.language) ||
      (page === 'README.md' && block.language === 'sh');
    expect(blocks.filter((block, i) => !isRun(block, i)).map(({ line }) => line)).toEqual([]);
  });

  test('names only files that exist', () => {
    const text = readFileSync(page, 'utf8');
    const links = [...text.matchAll(/\]\((?!https?:|#)([\w./-]+\.\w+)(?:#[^)]*)?\)/g)].map((match) =>
      join(dirname(page), match[1]),
    );
    const paths = [
      ...text.matchAll(
        /`((?:foundation|api|categories|domains|packages|registry|cli|tools|bench|examples|test)\/[\w./-]+)`/g,
      ),
    ].map((match) => match[1]);
    expect([...links, ...paths].filter((path) => !existsSync(path))).toEqual([]);
  });

  test('links only to headings that exist', () => {
    const links = [...readFileSync(page, 'utf8').matchAll(/\]\(([\w./-]+\.md)?#([^)]+)\)/g)];
    const broken = links.filter(
      ([, file, anchor]) => !anchorsOf(file ? join(dirname(page), file) : page).includes(anchor),
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
