// Reads a page as a list of the things that a person can read on it.
import type { Entry, Screen } from '../records.js';
import { documentsOf, isTextField, placeOf, ROWS, tidy } from './dom.js';
import type { RestlessTexts } from './restless.js';

const BUTTONS = 'button, [role=button], input[type=submit], input[type=button]';
const STATES = ['checked', 'pressed', 'selected', 'invalid'];
const TARGETS = new Map([
  ['a', ['href']],
  ['img', ['src', 'alt']],
]);
const LONGEST_TARGET = 200;

function isOnShow(element: Element): boolean {
  if (!element.checkVisibility({ opacityProperty: true, visibilityProperty: true })) return false;
  // What is only for screen readers is clipped to a pixel.
  const { width, height } = element.getBoundingClientRect();
  return width !== 1 || height !== 1;
}

function ownText(element: Element): string {
  const texts = [...element.childNodes].filter(({ nodeType }) => nodeType === Node.TEXT_NODE);
  return tidy(texts.map(({ nodeValue }) => nodeValue).join(''));
}

function contentsOf(element: Element): Pick<Entry, 'text' | 'kind'>[] {
  const field = element as HTMLInputElement;
  if (element.matches('select')) {
    const { options, selectedOptions } = element as HTMLSelectElement;
    const chosen = [...selectedOptions].map(({ label }) => `${label} (chosen)`).join(', ');
    return [...[...options].map(({ label }) => ({ text: label })), { text: chosen, kind: 'field' }];
  }
  if (isTextField(element)) {
    const text = field.type === 'password' ? '•'.repeat(field.value.length) : tidy(field.value);
    return [{ text, kind: 'field' }];
  }
  if (element.matches('input[type=checkbox], input[type=radio]')) {
    return [{ text: field.checked ? 'a tick' : 'no tick', kind: 'field' }];
  }
  const text = element.matches('input') ? field.value : ownText(element);
  return [{ text, kind: element.closest(BUTTONS) ? 'button' : undefined }];
}

/** What an element is, shows or leads to, beyond its words. */
function statesOf(element: Element): Pick<Entry, 'text' | 'kind'>[] {
  const states = STATES.filter((state) => element.getAttribute(`aria-${state}`) === 'true');
  const targets = (TARGETS.get(element.localName) ?? []).map(
    (name) => element.getAttribute(name)?.slice(-LONGEST_TARGET) ?? '',
  );
  return [...states, ...targets].map((text) => ({ text, kind: 'state' }));
}

export function readScreen(document: Document, restless: RestlessTexts): Screen {
  const { pathname, search } = document.location;
  const screen: Screen = [
    { place: 'The address', text: pathname + search, kind: 'state' },
    { place: 'The title', text: document.title },
  ];
  let rows = 0;
  function read(element: Element, outerRow?: number): void {
    const row = element.matches(ROWS) ? rows++ : outerRow;
    const parts = [...contentsOf(element), ...statesOf(element)].filter(({ text }) => text);
    // An element with `display: contents` has no box, but its text has.
    const isShown = (): boolean =>
      isOnShow(
        getComputedStyle(element).display === 'contents'
          ? (element.parentElement ?? element)
          : element,
      );
    if (parts.length > 0 && isShown()) {
      const place = placeOf(element);
      const timed =
        restless.has(element) &&
        ({ kind: 'restless', isRedrawn: restless.isRedrawn(element) } as const);
      screen.push(...parts.map((part) => ({ place, row, ...part, ...timed })));
    }
    if (element.matches('select, textarea')) return;
    for (const child of [...(element.shadowRoot?.children ?? []), ...element.children])
      read(child, row);
  }
  for (const { body } of documentsOf(document)) if (body) read(body);
  return screen;
}
