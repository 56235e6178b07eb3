import type { CoefficientOrder } from '../../packages/parsing/parser.ts';
import type { Line } from './lines.ts';

/** A row of a table. */
export interface Row {
  /** The names of the cells, as far as the table gives them. */
  readonly header: readonly string[];
  readonly cells: readonly string[];
  /** Which of them holds the input. */
  readonly column: number;
}

/** One input of a file. */
export interface Entry extends Line {
  /** Its file, where there are several. */
  readonly path?: string;
  readonly row?: Row;
  /** Why a row gives no input. */
  readonly fault?: string;
}

/** How a file is read. */
export interface Layout {
  /** Takes each line in turn, from the first, and gives the entries that end on it. */
  read(line: Line): readonly Entry[];
  /** The entries that are unfinished when the file ends. */
  end?(): readonly Entry[];
  /** That of its lists of coefficients, if the file tells. */
  readonly order?: CoefficientOrder;
}

/** What the command line says about a file. */
export interface Wishes {
  /** The name or the number of the column to read. */
  readonly column?: string;
  readonly coefficients?: string;
  /** Whether a line may be a list of inputs, so that commas alone make no table. */
  readonly hasLists: boolean;
  /** Whether to look for a table at all. */
  readonly mayBeTable: boolean;
}
