import { host, loadProgram } from './load-program.ts';

// Piscina waits for this promise before it gives the thread any work.
export const work = loadProgram().program.startWorker(host);
