// Sizes of roots from sizes of coefficients. A height is the size of a coefficient, such as log2 of its absolute value
// or its degree in a parameter, and is -Infinity for zero. Heights are listed from the constant term up.

/** Calls `visit` with each index below the top, down to the last finite height, and the edge of the upper hull there. */
function alongHull(heights: readonly number[], visit: (i: number, corner: number, slope: number) => void): void {
  const slope = (from: number, to: number): number => (heights[to] - heights[from]) / (from - to);
  const hull: number[] = [];
  for (let i = heights.length - 1; i >= 0; i--) {
    if (heights[i] === -Infinity) continue;
    while (hull.length > 1 && slope(hull.at(-2)!, hull.at(-1)!) <= slope(hull.at(-1)!, i)) hull.pop();
    hull.push(i);
  }
  for (let h = 1; h < hull.length; h++) {
    for (let i = hull[h - 1] - 1; i >= hull[h]; i--) visit(i, hull[h - 1], slope(hull[h - 1], hull[h]));
  }
}

/** The slopes of the Newton polygon, from the leading coefficient down: one for each non-zero root. */
export function newtonSlopes(heights: readonly number[]): number[] {
  const slopes: number[] = [];
  alongHull(heights, (_i, _corner, slope) => slopes.push(slope));
  return slopes;
}

/** The Newton polygon itself: the least concave function above the heights. */
export function newtonPolygon(heights: readonly number[]): number[] {
  const polygon = [...heights];
  alongHull(heights, (i, corner, slope) => (polygon[i] = heights[corner] + (corner - i) * slope));
  return polygon;
}

/** The first slope, or `least` if that is greater. Where heights are degrees, it bounds the degree of each root. */
export function greatestSlope(heights: readonly number[], least: number = -Infinity): number {
  const n = heights.length - 1;
  return heights.reduce((most, height, k) => (k < n ? Math.max(most, (height - heights[n]) / (n - k)) : most), least);
}

/** Fujiwara's bound, as a logarithm: each root is at most twice the greatest |a(n-i)/a(n)|^(1/i), or twice 2^least. */
export function fujiwaraBound(heights: readonly number[], least?: number): number {
  return 1 + greatestSlope(heights, least);
}
