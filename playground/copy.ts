// The buttons that take something out of the page.
import type { Answer } from '../api/jobs/answer.ts';
import { type SvgElement, svgText } from '../pictures/svg.ts';
import { button, html } from './dom.ts';

const FEEDBACK_MS = 1500;

/** A page that was served without TLS has no `navigator.clipboard`, and must copy a selection. */
async function copy(text: string): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  const focused = document.activeElement as HTMLElement;
  const area = document.body.appendChild(html('textarea', { value: text, className: 'unseen' }));
  area.select();
  const isCopied = document.execCommand('copy');
  area.remove();
  focused.focus();
  if (!isCopied) throw new Error('the browser refused to copy');
}

/** A button that copies a text, and says whether it could. */
export function copyButton(label: string, text: () => string): HTMLButtonElement {
  const element = button(label, () => void press(), 'quiet');
  element.ariaLive = 'polite';
  async function press(): Promise<void> {
    element.textContent = await copy(text()).then(
      () => 'Copied',
      () => 'Not copied',
    );
    setTimeout(() => (element.textContent = label), FEEDBACK_MS);
  }
  return element;
}

/** The buttons that copy an answer as text and as LaTeX. */
export const copyButtons = (answer: Answer): HTMLButtonElement[] => [
  copyButton('Copy text', () => answer.toString()),
  copyButton('Copy LaTeX', () => answer.toLatex()),
];

/** A button that saves a picture, as the command line would write it. */
export function saveButton(name: string, picture: () => SvgElement): HTMLButtonElement {
  const save = (): void =>
    html('a', {
      download: `${name}.svg`,
      href: `data:image/svg+xml,${encodeURIComponent(svgText(picture()))}`,
    }).click();
  return button('Save SVG', save, 'quiet');
}
