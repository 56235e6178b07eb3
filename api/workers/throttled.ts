import type { Progress } from '../../foundation/control.ts';

/** How often a listener hears of progress, in milliseconds. */
export interface Pace {
  readonly quiet: number;
  readonly interval: number;
}

/** Passes on at most one report in each interval, after a quiet start. */
export function throttled(listener: (progress: Progress) => void, pace: Pace): (progress: Progress) => void {
  let due = Date.now() + pace.quiet;
  return (progress) => {
    if (Date.now() < due) return;
    due = Date.now() + pace.interval;
    listener(progress);
  };
}
