// Builds nodes. A string always becomes a text node: nothing in the playground parses HTML.
import { SVG_NAMESPACE, type SvgElement } from '../pictures/svg.ts';

/** What may stand in an element. `false` and `undefined` stand for nothing. */
export type Child = Node | string | false | undefined;

/** An element with these properties and children. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'outerHTML'>> = {},
  ...children: readonly Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

/** A `div` of some classes. */
export const box = (className: string, ...children: readonly Child[]): HTMLElement =>
  html('div', { className }, ...children);

/** A remark in smaller, quieter type. */
export const hint = (...children: readonly Child[]): HTMLElement => html('p', { className: 'hint' }, ...children);

/** A button that submits no form. */
export const button = (label: Child, onclick: () => void, className: string = ''): HTMLButtonElement =>
  html('button', { type: 'button', className, onclick }, label);

/** A titled part of an answer, with its tools beside the title. */
export const card = (title: string, tools: readonly Child[], ...children: readonly Child[]): HTMLElement =>
  html(
    'section',
    { className: 'card' },
    html('header', {}, html('h2', {}, title), box('tools', ...tools)),
    ...children,
  );

/** The element of the page with this id. */
export const byId = <E extends HTMLElement = HTMLElement>(id: string): E => document.getElementById(id) as E;

/** A picture as nodes. */
export function svgNode({ tag, attributes, children }: SvgElement): SVGElement {
  const element = document.createElementNS(SVG_NAMESPACE, tag) as SVGElement;
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...children.map((child) => (typeof child === 'string' ? child : svgNode(child))));
  return element;
}
