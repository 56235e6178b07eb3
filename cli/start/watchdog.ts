import { workerData } from 'node:worker_threads';
import { watch, type Watch } from '../execution/watchdog.ts';

watch(workerData as Watch);
