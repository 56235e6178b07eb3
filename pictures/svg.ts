// SVG as plain data. The command line writes it out and the playground builds nodes from it, so text is never markup.

/** An element of SVG. A string among its children is text. */
export interface SvgElement {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number>>;
  readonly children: readonly (SvgElement | string)[];
}

/** A place in a picture, in pixels from its top left corner. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The XML namespace of SVG. */
export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

const rounded = (value: number): number => Math.round(10 * value) / 10;

/** An element, with its numbers to a tenth of a pixel. */
export function svg(tag: string, given: SvgElement['attributes'], ...children: SvgElement['children']): SvgElement {
  const entries = Object.entries(given).map(([name, value]) => [
    name,
    typeof value === 'number' ? rounded(value) : value,
  ]);
  return { tag, attributes: Object.fromEntries(entries), children };
}

/** Points as a path lists them. */
export const coordinates = (...points: readonly Point[]): string =>
  points.map(({ x, y }) => `${rounded(x)},${rounded(y)}`).join(' ');

/** The distance between two points. */
export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** The point at a distance from one point, on the way to another. */
export function towards(from: Point, to: Point, length: number): Point {
  const share = length / (distance(from, to) || 1);
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

/** The length of an arrow's head. */
export const HEAD_LENGTH = 8;

/** The head of an arrow that comes from the direction of `from`. */
export function arrowHead(tip: Point, from: Point): SvgElement {
  const base = towards(tip, from, HEAD_LENGTH);
  const wing = (side: number): Point => ({ x: base.x + side * (tip.y - base.y), y: base.y - side * (tip.x - base.x) });
  return svg('polygon', { class: 'head', points: coordinates(tip, wing(0.45), wing(-0.45)) });
}

/** XML has no way at all to write most control characters. */
const escaped = (text: string): string =>
  text
    .replace(/(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '?')
    .replace(/[<>&"]/g, (special) => `&#${special.charCodeAt(0)};`);

/** The element as the text of a file. */
export function svgText({ tag, attributes, children }: SvgElement): string {
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${escaped(`${value}`)}"`);
  const parts = children.map((child) => (typeof child === 'string' ? escaped(child) : svgText(child)));
  const inner = tag === 'svg' ? `\n${parts.join('\n')}\n` : parts.join('');
  return `<${tag}${pairs.join('')}${inner ? `>${inner}</${tag}>` : '/>'}`;
}
