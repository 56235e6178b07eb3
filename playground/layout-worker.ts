// Draws graphs away from the page, which a large lattice would hold up for seconds.
import type { Graph } from '../foundation/printing/graph.ts';
import { graphPicture } from '../pictures/graph.ts';
import type { SvgElement } from '../pictures/svg.ts';

/** The picture, or why there is none. */
export type Drawn = { readonly picture: SvgElement } | { readonly refusal: string };

function draw(graph: Graph, title: string): Drawn {
  try {
    return { picture: graphPicture(graph, title) };
  } catch (error) {
    return { refusal: (error as Error).message };
  }
}

self.addEventListener('message', ({ data }: MessageEvent<[Graph, string]>) => self.postMessage(draw(...data)));
