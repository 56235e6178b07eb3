import { workerData } from 'node:worker_threads';
import { type Watch, watch } from '../execution/watchdog.ts';

watch(workerData as Watch);
