// What all pictures share: the root element, and their look in light and dark.
import { svg, SVG_NAMESPACE, type SvgElement } from './svg.ts';

const LIGHT = {
  paper: '#fffefb',
  ink: '#1f2430',
  muted: '#656b78',
  line: '#a9adb6',
  grid: '#ebe8e0',
  accent: '#2c50b8',
  tint: '#e9eefc',
  arrow: '#c4492a',
};
const DARK: typeof LIGHT = {
  paper: '#1b1e26',
  ink: '#e8e6e0',
  muted: '#a0a6b4',
  line: '#5f6675',
  grid: '#2a2e39',
  accent: '#93aeff',
  tint: '#252f4f',
  arrow: '#ff9776',
};

const SHAPES = [
  `text { font-family: KaTeX_Main, 'Times New Roman', 'Liberation Serif', Times, serif; white-space: pre }`,
  `.variable { font-family: KaTeX_Math, 'Times New Roman', 'Liberation Serif', Times, serif; font-style: italic }`,
  'path, .ring { fill: none; stroke-width: 1.2 }',
  '.bold path, .arrow path { stroke-width: 2 }',
  '.dashed path, .unit { stroke-dasharray: 4 3 }',
];

/** Colours are written out, since drawing programs do not know the variables of CSS. */
const colours = ({ paper, ink, muted, line, grid, accent, tint, arrow }: typeof LIGHT): string[] => [
  `.paper, .edge rect { fill: ${paper} }`,
  `text { fill: ${ink} }`,
  `.aside, .edge text, .faint text { fill: ${muted} }`,
  `path, .unit { stroke: ${line} }`,
  `.head { fill: ${line} }`,
  `.node rect { fill: ${paper}; stroke: ${line} }`,
  `.marked rect { fill: ${tint}; stroke: ${accent} }`,
  `.bold path { stroke: ${accent} }`,
  `.bold .head, .bold text, .root { fill: ${accent} }`,
  `.grid { stroke: ${grid} }`,
  `.arrow path, .arrow .ring { stroke: ${arrow} }`,
  `.arrow .head { fill: ${arrow} }`,
];

/** In a page, the style of a picture applies to the whole document. */
const scoped = (rules: readonly string[]): string =>
  rules.map((rule) => rule.replace(/^[^{]+/, (selectors) => selectors.replace(/^|, /g, '$&.picture '))).join('\n');

/** A whole picture. The title is for those who cannot see it. */
export function picture(title: string, width: number, height: number, parts: readonly SvgElement[]): SvgElement {
  const size = { width: Math.ceil(width), height: Math.ceil(height) };
  const style = `${scoped([...SHAPES, ...colours(LIGHT)])}\n@media (prefers-color-scheme: dark) {\n${scoped(colours(DARK))}\n}`;
  return svg(
    'svg',
    {
      xmlns: SVG_NAMESPACE,
      class: 'picture',
      viewBox: `0 0 ${size.width} ${size.height}`,
      ...size,
      'aria-label': title,
    },
    svg('style', {}, style),
    svg('rect', { class: 'paper', ...size }),
    ...parts,
  );
}
