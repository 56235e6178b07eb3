// A graph in the page: drawn in a worker, then made to answer the pointer and the keyboard.
import { LimitError } from 'evariste/async';
import type { Graph } from '../foundation/printing/graph.ts';
import type { SvgElement } from '../pictures/svg.ts';
import { saveButton } from './copy.ts';
import { box, button, svgNode } from './dom.ts';
import { arrowKeys } from './keyboard.ts';
import type { Drawn } from './layout-worker.ts';

/** A picture is enlarged where there is room. A wide one shrinks, and then scrolls. */
const [USUAL_SCALE, LEAST_SCALE] = [1.12, 0.72];

const newWorker = (): Worker => new Worker(new URL('./layout-worker.js', import.meta.url), { type: 'module' });

/** The first loads while the first answer is computed. */
let idle: Worker | undefined = newWorker();

function draw(graph: Graph, title: string, signal: AbortSignal): Promise<SvgElement> {
  signal.throwIfAborted();
  const worker = idle ?? newWorker();
  idle = undefined;
  return new Promise((resolve, reject) => {
    const stop = (): void => (worker.terminate(), reject(signal.reason));
    signal.addEventListener('abort', stop);
    worker.onerror = () => reject(new Error('layout-worker.js did not load'));
    worker.onmessage = ({ data }: MessageEvent<Drawn>) => {
      signal.removeEventListener('abort', stop);
      idle = worker;
      if ('picture' in data) resolve(data.picture);
      else reject(new LimitError(data.refusal));
    };
    worker.postMessage([graph, title]);
  });
}

/** A graph that has been drawn. */
export interface Diagram {
  readonly element: HTMLElement;
  /** The buttons that belong beside its title. */
  readonly tools: readonly HTMLElement[];
  /** Makes each node or each edge a button, with these names. It returns the function that presses one. */
  offer(
    kind: 'node' | 'edge',
    names: readonly string[],
    onChoice: (position: number) => void,
  ): (position: number) => void;
}

/** Draws a graph. `name` is that of its file. */
export async function diagram(graph: Graph, name: string, title: string, signal: AbortSignal): Promise<Diagram> {
  const picture = await draw(graph, title, signal);
  const drawing = svgNode(picture);
  drawing.role = 'group';
  drawing.style.width = `${USUAL_SCALE * Number(picture.attributes.width)}px`;
  drawing.style.minWidth = `${LEAST_SCALE * Number(picture.attributes.width)}px`;
  const element = box('diagram', drawing);
  const fit = button('Fit', () => (fit.ariaPressed = `${element.classList.toggle('fitted')}`), 'quiet');
  fit.ariaPressed = 'false';
  // Once it has a size, a picture that scrolls opens on its first node.
  new ResizeObserver((_, observer) => {
    if (element.clientWidth === 0) return;
    observer.disconnect();
    fit.hidden = element.scrollWidth <= element.clientWidth && element.scrollHeight <= element.clientHeight;
    const [first, frame] = [drawing.querySelector('.node') ?? drawing, element].map((part) =>
      part.getBoundingClientRect(),
    );
    element.scrollLeft = first.x + first.width / 2 - (frame.x + frame.width / 2);
  }).observe(element);

  const offer: Diagram['offer'] = (kind, names, onChoice) => {
    const parts = [...drawing.querySelectorAll<SVGElement>(`[data-${kind}]`)];
    function choose(position: number): void {
      parts.forEach((part, i) => {
        part.ariaPressed = `${i === position}`;
        part.tabIndex = i === position ? 0 : -1;
      });
      drawing.querySelectorAll('.edge').forEach((edge, i) => {
        const { from, to } = graph.edges[i];
        edge.classList.toggle('lit', kind === 'edge' ? i === position : from === position || to === position);
      });
      onChoice(position);
    }
    parts.forEach((part, i) => {
      Object.assign(part, { role: 'button', ariaLabel: names[i], onclick: () => choose(i) });
      // A thin line is hard to hit, so an unseen wide one lies over it.
      const line = part.querySelector('path');
      if (line) part.insertBefore(line.cloneNode() as Element, line).classList.add('target');
    });
    arrowKeys(parts, choose);
    return choose;
  };
  return { element, tools: [fit, saveButton(name, () => picture)], offer };
}
