import { buildSync } from 'esbuild';
import { execSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { blocksOf, PAGES } from '../docs/blocks.ts';
import { inBrowser } from '../support/browser.ts';
import { scratchFolder } from '../support/command.ts';

const file = scratchFolder();
const ROOT = resolve('.');
const run = (command: string, cwd: string) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
const typeCheck = (files: string, cwd: string) =>
  run(
    `node "${ROOT}/node_modules/typescript/bin/tsc" --strict --module nodenext --target es2022 ${files} || true`,
    cwd,
  );

function install(name: string, source: string) {
  mkdirSync(file(name));
  file(`${name}/package.json`, '{ "type": "module" }');
  run(`npm install --no-audit --no-fund "${source}"`, file(name));
}

const sources = {
  tarball() {
    run(`npm pack --ignore-scripts --pack-destination "${file('')}"`, ROOT);
    return file(`evariste-${JSON.parse(readFileSync('package.json', 'utf8')).version}.tgz`);
  },
  git: () => `git+file://${ROOT}`,
};

describe.each(['tarball', 'git'] as const)('installed from a %s', (name) => {
  test('the command runs, on worker processes too', () => {
    install(name, sources[name]());
    expect(JSON.parse(run('npx --no evariste galois "x^5-2" --json', file(name))).label).toBe('5T3');
    const job = `echo '{"id":1,"op":"galois","polynomial":"x^4+1"}' | npx --no evariste batch --threads 2`;
    expect(JSON.parse(run(job, file(name))).label).toBe('4T2');
  });

  test('the asynchronous calls find their workers', () => {
    file(`${name}/async.js`, `import { factor } from 'evariste/async'; console.log(await factor('12'));`);
    expect(run('node async.js', file(name))).toBe('2^2*3\n');
  });

  test('the library imports with its types, from strict TypeScript and as JavaScript', () => {
    copyFileSync('test/install/consumer.ts', file(`${name}/consumer.ts`));
    expect(typeCheck('consumer.ts', file(name))).toBe('');
    expect(JSON.parse(run('node consumer.js', file(name)))).toEqual([
      '5T3',
      'y^3 - 8*y - 2',
      2,
      'x + 4',
      5,
      'invalid',
      true,
    ]);
  });
});

test("the manual's scripts pass the type checker", () => {
  mkdirSync(file('tarball/manual'));
  for (const page of PAGES) {
    for (const { language, code, line } of blocksOf(page)) {
      if (language === 'ts')
        writeFileSync(join(file('tarball/manual'), `${page.replace(/\W/g, '-')}-${line}.ts`), code);
    }
  }
  expect(typeCheck('--noEmit manual/*.ts', file('tarball'))).toBe('');
});

test('the library, with its kernels, finds a Galois group in a browser', async () => {
  const contents = `import { galoisGroup, resolvent } from 'evariste';
    document.body.textContent = galoisGroup('x^7 - 7x + 3').label + ' ' + resolvent('x^7 - 7x + 3', 'x1 + 2x2 + 3x3').degree;`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: file('tarball') },
    bundle: true,
    platform: 'browser',
    write: false,
  });
  await inBrowser(async (page) => {
    await page.addScriptTag({ content: outputFiles[0].text });
    expect(await page.textContent('body')).toBe('7T5 210');
  });
});

test("the README's first command prints a resolvent on a fresh clone", () => {
  const [first, second] = blocksOf('README.md').filter(({ language }) => language === 'sh');
  run(`git clone --quiet "${ROOT}" clone`, file(''));
  expect(run(first.code, file('clone'))).toMatch(/(^|\n)y\^3 - 8\*y - 2\n$/);
  // Continuous integration runs the second one itself.
  expect(readFileSync('.ci/run', 'utf8')).toContain(second.code.trim());
});
