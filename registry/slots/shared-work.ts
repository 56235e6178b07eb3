import type { SharedWork } from '../../foundation/control.ts';
import { slot } from '../binding.ts';

/** The work that operations hand to a `Team`, by name, so that its workers can find it. */
export const SHARED_WORK = slot<SharedWork<never, unknown>>('shared work');
