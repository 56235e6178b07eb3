// Keeps the form, the address and the tabs in step with one question.
import { configure } from 'evariste/async';
import { copyButton } from './copy.ts';
import { box, button, byId, html } from './dom.ts';
import { EXAMPLES } from './examples.ts';
import { failure } from './failure.ts';
import { arrowKeys } from './keyboard.ts';
import { fragmentOf, type Question, questionIn, readingOptions, TYPED } from './question.ts';
import { showReading } from './reading.ts';
import { factorizerView } from './views/factorizer.ts';
import { groupView } from './views/group.ts';
import { radicalsView } from './views/radicals.ts';
import { resolventView } from './views/resolvent.ts';
import { subfieldsView } from './views/subfields.ts';
import type { Posed, View } from './views/view.ts';
import { work } from './work.ts';

const TYPING_PAUSE_MS = 200;

// One worker computes, and another reads what is typed meanwhile.
configure({ threads: 2 });

const inputOf = (name: (typeof TYPED)[number]): HTMLInputElement => byId(name);
const typed = (): Question => Object.fromEntries(TYPED.map((name) => [name, inputOf(name).value]));
const [panel, controls, sheet] = [byId('panel'), byId('controls'), byId('answer')];

let question: Question = {};
let typing = new AbortController();

/** Changes the question to what is in the form, and in some more fields. */
function ask(change: Question = {}): void {
  const isSame = TYPED.every((name) => inputOf(name).value === (question[name] ?? ''));
  go({ ...question, ...typed(), ...(!isSame && { steps: '' }), ...change }, isSame);
}

/** Only a new input earns a place in the browser's history. */
function go(next: Question, isSameInput: boolean): void {
  history[isSameInput ? 'replaceState' : 'pushState'](null, '', fragmentOf(next));
  void show(next);
}

const views = [groupView, subfieldsView, radicalsView, resolventView, factorizerView].map((make) => make(ask));
const tabs = views.map(({ name, title }) =>
  Object.assign(
    button(title, () => ask({ view: name })),
    { role: 'tab', id: `tab-${name}` },
  ),
);

function openTab(view: View): void {
  tabs.forEach((tab, i) =>
    Object.assign(tab, { ariaSelected: `${views[i] === view}`, tabIndex: views[i] === view ? 0 : -1 }),
  );
  if (panel.dataset.view === view.name) return;
  panel.dataset.view = view.name;
  panel.setAttribute('aria-labelledby', `tab-${view.name}`);
  controls.replaceChildren(view.controls ?? '');
  sheet.replaceChildren();
}

async function show(next: Question): Promise<void> {
  question = next;
  typing.abort();
  for (const name of TYPED) inputOf(name).value = next[name] ?? '';
  if (next.modulus || next.field || next.coefficients) byId<HTMLDetailsElement>('options').open = true;
  const view = views.find(({ name }) => name === next.view) ?? views[0];
  openTab(view);
  view.prepare?.(next);

  // The earlier answer stays, dimmed, until there is something to put in its place.
  sheet.classList.add('stale');
  function add(...parts: Node[]): void {
    if (question !== next) return;
    if (sheet.classList.contains('stale')) sheet.replaceChildren();
    sheet.classList.remove('stale');
    sheet.append(...parts);
  }
  try {
    const isDone = await work(async (following) => {
      if (await showReading(next, following.signal))
        await view.answer(next as Posed, { options: { ...readingOptions(next), ...following }, add });
    });
    add(...(isDone ? [] : [box('notice', html('p', {}, 'The computation was stopped.'))]));
  } catch (error) {
    add(failure(error));
  }
}

function readWhileTyping(): void {
  typing.abort();
  const { signal } = (typing = new AbortController());
  setTimeout(() => signal.aborted || showReading(typed(), signal), TYPING_PAUSE_MS);
}

const showLinked = (): Promise<void> => show(location.hash ? questionIn(location.hash) : EXAMPLES[0][1]);

byId('tabs').append(...tabs);
arrowKeys(tabs, (position) => tabs[position].click());
byId('examples').append(...EXAMPLES.map(([title, example]) => button(title, () => go(example, false), 'chip')));
byId('share').append(
  copyButton('Copy link', () => new URL(fragmentOf({ ...question, ...typed() }), location.href).href),
);
byId('question').oninput = readWhileTyping;
byId('question').onsubmit = (event) => {
  event.preventDefault();
  ask();
};
addEventListener('popstate', showLinked);
void showLinked();
