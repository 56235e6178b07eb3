/** The points in an order that completes sets early, so that a search prunes near its root. */
export function completingOrder(sets: readonly (readonly number[])[]): number[] {
  const placed = new Set<number>();
  for (;;) {
    const missing = sets.map((set) => set.filter((point) => !placed.has(point))).filter(({ length }) => length > 0);
    if (missing.length === 0) return [...placed];
    for (const point of missing.reduce((best, set) => (set.length < best.length ? set : best))) placed.add(point);
  }
}
