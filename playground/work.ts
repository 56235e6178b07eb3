// The one piece of work that the page is waiting for, with its progress and its stop button.
import type { Progress } from '../foundation/control.ts';
import { byId } from './dom.ts';

/** What each call of a piece of work is given. */
export interface Following {
  readonly signal: AbortSignal;
  readonly onProgress: (progress: Progress) => void;
}

const [status, bar] = [byId('status'), byId<HTMLProgressElement>('progress')];
const stopButton = byId<HTMLButtonElement>('stop');

let running: AbortController | undefined;

function showProgress({ stage, done, total }: Progress): void {
  const isCounted = done !== undefined && total !== undefined;
  status.textContent = isCounted ? `${stage}: ${done} of ${total}` : `${stage}…`;
  if (isCounted && total > 0) bar.value = done / total;
  else bar.removeAttribute('value');
}

function setRunning(controller: AbortController | undefined): void {
  running = controller;
  if (!controller && document.activeElement === stopButton) byId('compute').focus();
  stopButton.disabled = !controller;
  document.body.classList.toggle('busy', controller !== undefined);
}

/** Does a piece of work in place of any other, and says whether it came to its end or was stopped. */
export async function work(task: (following: Following) => Promise<void>): Promise<boolean> {
  const [controller, start] = [new AbortController(), performance.now()];
  running?.abort();
  setRunning(controller);
  showProgress({ stage: 'working' });
  const { signal } = controller;
  try {
    await task({ signal, onProgress: (progress) => signal.aborted || showProgress(progress) });
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    if (running === controller) {
      setRunning(undefined);
      status.textContent = signal.aborted ? 'stopped' : `${((performance.now() - start) / 1000).toFixed(2)} s`;
    }
  }
  return !signal.aborted;
}

stopButton.onclick = () => running?.abort();
document.addEventListener('keydown', ({ key }) => key === 'Escape' && running?.abort());
