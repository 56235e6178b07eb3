// The build replaces this module by one that reads a table only when it is asked for: see tools/bundle-labels.ts.
import type { LabelTable } from '../label-format.ts';
import { table as degree16 } from './degree-16.ts';
import { table as degree17 } from './degree-17.ts';
import { table as degree18 } from './degree-18.ts';
import { table as degree19 } from './degree-19.ts';
import { table as degree20 } from './degree-20.ts';
import { table as degree21 } from './degree-21.ts';
import { table as degree22 } from './degree-22.ts';
import { table as degree23 } from './degree-23.ts';
import { table as degree24 } from './degree-24.ts';
import { table as degree25 } from './degree-25.ts';
import { table as degree26 } from './degree-26.ts';
import { table as degree27 } from './degree-27.ts';
import { table as degree28 } from './degree-28.ts';
import { table as degree29 } from './degree-29.ts';
import { table as degree30 } from './degree-30.ts';
import { table as degree31 } from './degree-31.ts';

const TABLES: Record<number, LabelTable> = {
  16: degree16,
  17: degree17,
  18: degree18,
  19: degree19,
  20: degree20,
  21: degree21,
  22: degree22,
  23: degree23,
  24: degree24,
  25: degree25,
  26: degree26,
  27: degree27,
  28: degree28,
  29: degree29,
  30: degree30,
  31: degree31,
};

/** The table of one of the `LABEL_DEGREES`. */
export const labelTable = (degree: number): LabelTable => TABLES[degree];
