import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, test } from 'vitest';
import { inBrowser } from '../support/browser.ts';

const SCRIPT = `(async () => {
  const { configure, factor, galoisGroup, map, ParseError, resolvent } = await import('/api/async/index.js');
  const group = await galoisGroup('x^7 - 7x + 3');
  const stages = [];
  const stop = new AbortController();
  const onProgress = ({ stage }) => (stages.push(stage), stop.abort());
  const long = resolvent('x^9 - x - 1', 'x1 + 2x2 + 3x3 + 4x4', { method: 'cauchy', signal: stop.signal, onProgress });
  const said = [
    group.label,
    group.order === 168n,
    (await group.explain()).length > 0,
    await long.catch(({ name }) => name),
    stages.length,
    await factor('x +').catch((error) => error instanceof ParseError),
    (await map(factor, ['x^2 - 1', '12'])).map((answer) => answer.toLatex()),
  ];
  configure({ worker: () => new Worker('/absent.js') });
  return [...said, await factor('x').catch(({ message }) => message)];
})()`;

test('the asynchronous calls run on Web Workers, served as they are built', async () => {
  const server = createServer(({ url }, response) => {
    if (url === '/') return response.setHeader('content-type', 'text/html').end('<body></body>');
    readFile(`dist${url}`).then(
      (code) => response.setHeader('content-type', 'text/javascript').end(code),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  await inBrowser(async (page) => {
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    expect(await page.evaluate(SCRIPT)).toEqual([
      ...['7T5', true, true, 'AbortError', 1, true],
      [expect.stringContaining('x + 1'), expect.stringContaining('2^{2}')],
      expect.stringContaining('worker.js did not load'),
    ]);
  }).finally(() => server.close());
});
