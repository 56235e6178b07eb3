// Sets the plain text of an answer as mathematics: x1^2 gets its italic, its index and its exponent.
import { type Point, svg, type SvgElement } from './svg.ts';

/** A stretch of text in one style. */
export interface Run {
  readonly text: string;
  readonly style?: 'variable' | 'index' | 'exponent';
}

/** A power, a letter with its index, or a group such as SD16. The article "a" and the T of 8T5 are none of these. */
const MATHEMATICS = /\^(\d+)|(?<![\p{L}\d])(?!a (?!of )\p{L}{2}|ℚ)(\p{L}|[A-Z]+(?=\d))_?(\d*)(?![\p{L}\d])/gu;

const withSigns = (text: string): string =>
  text
    .replace(/\bQ\b/g, 'ℚ')
    .replace(/(?<=[\d)]) x (?=[A-Z\d(])/g, ' × ')
    .replace(/(?<!\p{L})-|-(?!\p{L})/gu, '−')
    .replace(/<(\([\d,() ]*)>/g, '⟨$1⟩');

/** Cuts a text into runs. */
export function runsOf(text: string): Run[] {
  // Each match leaves its three groups in the list, after the plain text before it.
  const styles = [undefined, 'exponent', 'variable', 'index'] as const;
  return withSigns(text)
    .split(MATHEMATICS)
    .map((part = '', i): Run => ({ text: part.replace(/\*(?=\d)/g, '·').replaceAll('*', ''), style: styles[i % 4] }))
    .filter((run) => run.text !== '');
}

const SCRIPT_SIZE = 0.72;
const DROPS = { index: 0.2, exponent: -0.38 };
const dropOf = (run?: Run): number => (run?.style === 'index' || run?.style === 'exponent' ? DROPS[run.style] : 0);

/** No font can be measured outside a browser. These widths, in ems, are a little above those of Computer Modern. */
const widthOf = (character: string): number =>
  /[ ,.:;()ijlft⟨⟩]/.test(character) ? 0.33 : /[A-Zmw+−=×…]/.test(character) ? 0.79 : 0.52;

/** About how wide a line is, in pixels. */
export function textWidth(text: string, size: number): number {
  const widths = runsOf(text).flatMap((run) => [...run.text].map((c) => widthOf(c) * (dropOf(run) ? SCRIPT_SIZE : 1)));
  return size * widths.reduce((sum, width) => sum + width, 0);
}

/** One line, centred on a point. */
export function lettered(
  text: string,
  { x, y }: Point,
  size: number,
  attributes: SvgElement['attributes'] = {},
): SvgElement {
  const spans = runsOf(text).map((run, i, runs) => {
    const dy = size * (dropOf(run) - dropOf(runs[i - 1]));
    const look = {
      ...(run.style === 'variable' && { class: 'variable' }),
      ...(dropOf(run) !== 0 && { 'font-size': size * SCRIPT_SIZE }),
      ...(dy !== 0 && { dy }),
    };
    return Object.keys(look).length > 0 ? svg('tspan', look, run.text) : run.text;
  });
  return svg('text', { x, y: y + size / 3, 'font-size': size, 'text-anchor': 'middle', ...attributes }, ...spans);
}
