// The one user of dagre. The command line loads this file only when it draws.
import { Graph, layout } from '@dagrejs/dagre';
import { seededRandom } from '../foundation/random.ts';
import type { Point } from './svg.ts';

/** The size of a box, in pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** An edge, with the size of its label. */
export interface Link extends Size {
  readonly from: number;
  readonly to: number;
  readonly isBold: boolean;
}

/**
 * The centres of the boxes, and for each edge the points between its ends. Those are in turn between two layers and in
 * one, and the middle one is the place of the label.
 */
export interface Layout extends Size {
  readonly centres: readonly Point[];
  readonly routes: readonly (readonly Point[])[];
}

const SPACING = { nodesep: 14, edgesep: 12, marginx: 12, marginy: 12 };
/** The gap between layers grows by a pixel with each edge that closes a circuit, within these bounds. */
const [LEAST_GAP, WIDEST_GAP] = [44, 160];
/** A graph that is no tree is laid out from several orders of its edges, with about so many edges in all. */
const [SEARCHED_EDGES, MOST_ORDERS] = [400, 12];

/** dagre starts from the order in which it is given the edges. With `keepsOrder` it stays there. */
function inOrder(
  boxes: readonly Size[],
  links: readonly Link[],
  order: readonly number[],
  keepsOrder: boolean,
): Layout {
  const ranksep = Math.min(LEAST_GAP + Math.max(links.length - boxes.length + 1, 0), WIDEST_GAP);
  const graph = new Graph({ multigraph: true }).setGraph({ ...SPACING, ranksep });
  boxes.forEach(({ width, height }, i) => graph.setNode(`${i}`, { width, height }));
  for (const i of order) {
    const { from, to, width, height } = links[i];
    graph.setEdge(`${from}`, `${to}`, { width, height, labelpos: 'c' }, `${i}`);
  }
  if (boxes.length > 0) layout(graph, { disableOptimalOrderHeuristic: keepsOrder });
  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height,
    centres: boxes.map((_, i) => graph.node(`${i}`)),
    routes: links.map(({ from, to }, i) => graph.edge(`${from}`, `${to}`, `${i}`).points.slice(1, -1)),
  };
}

/** Each bold edge goes in the middle of those beside it, so that a chain of them runs straight down. */
function centringBold(links: readonly Link[]): number[] {
  return [...new Set(links.map(({ from }) => from))].flatMap((parent) => {
    const own = (isBold: boolean): number[] =>
      links.flatMap((link, i) => (link.from === parent && link.isBold === isBold ? i : []));
    const plain = own(false);
    return plain.toSpliced(Math.ceil(plain.length / 2), 0, ...own(true));
  });
}

/** Places a graph in layers, with its edges running down. */
export function layOut(boxes: readonly Size[], links: readonly Link[]): Layout {
  const isForest = new Set(links.map(({ to }) => to)).size === links.length;
  if (isForest) return inOrder(boxes, links, centringBold(links), true);

  const random = seededRandom();
  const shuffled = (): number[] =>
    links.reduce<number[]>((order, _, i) => order.toSpliced(random.below(i + 1), 0, i), []);
  const length = Math.min(Math.ceil(SEARCHED_EDGES / links.length), MOST_ORDERS);
  const tried = Array.from({ length }, () => inOrder(boxes, links, shuffled(), false));
  const slant = ({ centres }: Layout): number =>
    links.reduce((sum, { from, to }) => sum + (centres[from].x - centres[to].x) ** 2, 0);
  return tried.reduce((best, next) => (slant(next) < slant(best) ? next : best));
}
