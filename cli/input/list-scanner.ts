import type { Line } from './lines.ts';

/** A string, a bracket or a comma. */
const MARK = /"[^"\\]*(?:\\.[^"\\]*)*"|[()[\]{},]/g;

/** Finds the items of a list in brackets, line by line, so that a long list is never held whole. */
export class ListScanner {
  /** What follows the closing bracket on its line, once that has come. */
  after: string | undefined;
  #depth = 0;
  #text = '';
  #first: Line | undefined;

  /** Takes the next line, from just inside the opening bracket on. A line's end parts items as a comma does. */
  read(line: Line): Line[] {
    const items: Line[] = [];
    let start = 0;
    const take = (end: number, isLast: boolean): void => {
      const piece = line.text.slice(start, end).trim();
      if (piece !== '')
        [this.#text, this.#first] = [this.#first ? `${this.#text} ${piece}` : piece, this.#first ?? line];
      if (isLast) items.push(...this.end());
      start = end + 1;
    };
    for (const { 0: mark, index } of line.text.matchAll(MARK)) {
      if (mark === ',' && this.#depth === 0) take(index, true);
      else if (mark === ']' && this.#depth === 0) {
        take(index, true);
        this.after = line.text.slice(index + 1);
        return items;
      } else if ('([{'.includes(mark)) this.#depth++;
      else if (')]}'.includes(mark) && this.#depth > 0) this.#depth--;
    }
    take(line.text.length, this.#depth === 0);
    return items;
  }

  /** The item that is unfinished, if there is one. */
  end(): Line[] {
    const items = this.#first ? [{ ...this.#first, text: this.#text }] : [];
    [this.#text, this.#first] = ['', undefined];
    return items;
  }
}
