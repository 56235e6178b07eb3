import type { CoefficientOptions } from '../../api/jobs/options.ts';
import type { Question } from '../question.ts';
import type { Following } from '../work.ts';

/** A question that has its polynomial. */
export type Posed = Question & { readonly polynomial: string };

/** What a view is given to answer with. */
export interface Sheet {
  /** The options for each call: how to read, the signal and the listener for progress. */
  readonly options: Following & CoefficientOptions;
  /** Adds to the answer. The first call takes the earlier answer away. */
  add(...parts: Node[]): void;
}

/** One tab of the page. */
export interface View {
  readonly name: string;
  readonly title: string;
  /** Its own inputs, which stay in place while answers come and go. */
  readonly controls?: HTMLElement;
  /** Sets the controls to a question. */
  prepare?(question: Question): void;
  answer(question: Posed, sheet: Sheet): Promise<void>;
}

/** Makes a view. Its controls call `ask` with what they change in the question. */
export type ViewMaker = (ask: (change: Question) => void) => View;
