// Serves the playground to this machine alone.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { InvalidError } from '../../foundation/errors.ts';
import { fragmentOf } from '../../playground/question.ts';
import { warn } from '../failure.ts';
import { writeLine } from '../output.ts';
import type { Host } from '../start/host.ts';

/** The flags of `evariste playground`. */
export interface PlaygroundFlags {
  readonly port?: string;
  readonly open: boolean;
}

const LOOPBACK = '127.0.0.1';
/** With one usual port, a link still works after a restart. */
const USUAL_PORT = 1832;
const [ANY_PORT, LAST_PORT] = [0, 65535];

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** The files are read once and looked up by name, so no request ever becomes a path. */
function filesOf(folder: string): RequestListener {
  const files = new Map(readdirSync(folder).map((name) => [`/${name}`, readFileSync(join(folder, name))]));
  return ({ method, url = '' }, response) => {
    const name = url.split('?')[0].replace(/^\/$/, '/index.html');
    const body = files.get(name);
    if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { allow: 'GET, HEAD' }).end();
    else if (!body) response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found\n');
    else {
      const type = CONTENT_TYPES[extname(name)] ?? 'text/plain; charset=utf-8';
      response
        .writeHead(200, { 'content-type': type, 'content-length': body.length, 'x-content-type-options': 'nosniff' })
        .end(body);
    }
  };
}

/** Listens on the first of the ports that is free, and returns it. */
async function listen(listener: RequestListener, [port, ...others]: readonly number[]): Promise<number> {
  const server = createServer(listener).listen(port, LOOPBACK);
  try {
    await once(server, 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    if (others.length > 0) return listen(listener, others);
    throw new InvalidError(
      `cannot listen on port ${port} (${(error as NodeJS.ErrnoException).code}); choose another with --port`,
    );
  }
}

const OPENERS: Partial<Record<NodeJS.Platform, readonly string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

function openInBrowser(address: string): void {
  const [program, ...args] = OPENERS[process.platform] ?? ['xdg-open'];
  const failed = (): void => warn('no browser could be started; open the address in one');
  spawn(program, [...args, address], { stdio: 'ignore', detached: true })
    .on('error', failed)
    .on('exit', (status) => status && failed());
}

/** Serves the page until the process is ended. */
export async function playground(
  polynomial: string | undefined,
  { port, open }: PlaygroundFlags,
  host: Host,
): Promise<void> {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= LAST_PORT)) {
    throw new InvalidError(`--port must be a number from ${ANY_PORT} to ${LAST_PORT}`);
  }
  const ports = port === undefined ? [USUAL_PORT, ANY_PORT] : [Number(port)];
  const chosen = await listen(filesOf(join(host.directory, '..', 'playground')), ports);
  const address = `http://${LOOPBACK}:${chosen}/${polynomial ? fragmentOf({ polynomial }) : ''}`;
  writeLine(`The playground is at ${address}\nPress Ctrl-C to stop it.`);
  if (open) openInBrowser(address);
}
