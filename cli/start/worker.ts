import { host, loadProgram } from './load-program.ts';

void loadProgram().program.startWorker(host);
