import { spawnSync } from 'node:child_process';

/**
 * What another system prints for a script on its standard input: `undefined` where it is not installed, and `'late'`
 * when it runs past `seconds`.
 */
export function runPeer(command: readonly string[], script: string, seconds: number = 120): string | undefined {
  const { stdout, error } = spawnSync(command[0], command.slice(1), {
    input: script,
    encoding: 'utf8',
    timeout: seconds * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 28,
  });
  if (!error) return stdout;
  return (error as NodeJS.ErrnoException).code === 'ETIMEDOUT' ? 'late' : undefined;
}

/** The milliseconds that a peer's script prints after `ms=`: `Infinity` past `seconds`, `undefined` if it is absent. */
export function peerMs(command: readonly string[], script: string, seconds?: number): number | undefined {
  const output = runPeer(command, script, seconds);
  if (output === 'late') return Infinity;
  const ms = /ms=\s*(\d+(?:\.\d+)?)/.exec(output ?? '')?.[1];
  return ms === undefined ? undefined : Number(ms);
}

/** PARI/GP's mean milliseconds for `work` and its conversion to text, repeated for at least 30 ms after `setup`. */
export function pariMs(setup: string, work: string, seconds?: number): number | undefined {
  const loop = `n=0; t=getabstime(); until(getabstime()-t>=30, Str(${work}); n++); printf("ms=%.4f", (getabstime()-t)/n)`;
  return peerMs(['gp', '-q', '-f', '-s', '2G'], `${setup};\n${loop}\n`, seconds);
}
