import { spawn } from 'node:child_process';
import { chmodSync, readFileSync, statSync } from 'node:fs';
import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { questionIn } from '../../playground/question.ts';
import { COMMAND, evariste, scratchFolder } from '../support/command.ts';
import { servePlayground } from '../support/playground.ts';

const file = scratchFolder();
const address = await servePlayground('-x^3 + 2 & #');

/** `fetch` would tidy the path before sending it. */
const ask = (path: string, method = 'GET') =>
  new Promise<[number?, string?]>((done, fail) =>
    request({ host: address.hostname, port: address.port, path, method }, (response) =>
      done([response.resume().statusCode, response.headers['content-type']]),
    )
      .on('error', fail)
      .end(),
  );

test('the address is on the loopback, and holds the polynomial', () => {
  expect(address.hostname).toBe('127.0.0.1');
  expect(questionIn(address.hash)).toEqual({ polynomial: '-x^3 + 2 & #' });
});

test('the files of the page are served with their types', async () => {
  expect(await ask('/?from=here')).toEqual([200, 'text/html; charset=utf-8']);
  expect(await ask('/worker.js', 'HEAD')).toEqual([200, 'text/javascript; charset=utf-8']);
  expect(await ask('/KaTeX_Main-Regular.woff2')).toEqual([200, 'font/woff2']);
  expect((await ask('/', 'POST'))[0]).toBe(405);
});

test.each([
  '/../index.js',
  '/../../package.json',
  '/%2e%2e/index.js',
  '/..%2findex.js',
  '/..\\index.js',
  '/%',
  '/%00',
  '//',
  '/.',
])('nothing is served at %s', async (path) => expect((await ask(path))[0]).toBe(404));

test('a port that is taken, or is none, is an error', () => {
  const on = (port: string) => evariste(['playground', '--no-open', '--port', port]);
  expect(on(address.port)).toMatchObject({ status: 1, stderr: expect.stringContaining('EADDRINUSE') });
  expect(on('65536')).toMatchObject({ status: 1, stderr: 'evariste: --port must be a number from 0 to 65535\n' });
});

test.runIf(process.platform === 'linux')('the browser is started on the address', async () => {
  chmodSync(file('xdg-open', `#!/bin/sh\nprintf %s "$1" > '${file('opened')}'\n`), 0o755);
  const child = spawn(process.execPath, [COMMAND, 'playground', '--port', '0', 'x^2 + 1'], { env: { PATH: file('') } });
  onTestFinished(() => void child.kill());
  const opened = () => readFileSync(file('opened'), 'utf8');
  await expect.poll(opened, { timeout: 60_000 }).toMatch(/^http:..127.0.0.1:\d+.#polynomial=x%5E2\+%2B\+1$/);
});

test('the layout of graphs is no part of the program that every command loads', () => {
  expect(readFileSync('dist/bin/layout.cjs', 'utf8')).toContain('network-simplex');
  expect(readFileSync('dist/bin/program.cjs', 'utf8')).not.toMatch(/network-simplex|katex-error/);
});

test('the page has its fonts in one format, and its own script is small', () => {
  expect(readFileSync('dist/playground/style.css', 'utf8')).not.toMatch(/\.(woff|ttf)\b/);
  expect(statSync('dist/playground/main.js').size).toBeLessThan(500_000);
});
