/** Lets the arrow keys, Home and End move the choice and the focus along a row of elements. */
export function arrowKeys(row: readonly (HTMLElement | SVGElement)[], choose: (position: number) => void): void {
  row.forEach((element, i) => {
    const moves: Record<string, number | undefined> = {
      ArrowLeft: i - 1,
      ArrowUp: i - 1,
      ArrowRight: i + 1,
      ArrowDown: i + 1,
      Home: 0,
      End: -1,
    };
    element.onkeydown = (event: KeyboardEvent) => {
      const move = moves[event.key];
      if (move === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      const position = (move + row.length) % row.length;
      choose(position);
      row[position].focus();
    };
  });
}
