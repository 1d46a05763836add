import type { ReactiveElement } from 'lit';
import { ancestor } from '../../services/dom/ancestor.js';
import { pageWide } from '../../services/dom/page-wide.js';

/** The connected elements that show text, each with the language that it last rendered in. */
const readers = pageWide('readers', new Map<ReactiveElement, string>());
let observer: MutationObserver | undefined;

/** The nearest `lang`, looking through shadow roots. */
export function languageOf(element: Element): string {
  // On a server there is no tree to look through.
  if (!element.matches) return 'en';
  const holder = ancestor(element, '[lang]') ?? document.documentElement;
  return holder.getAttribute('lang') || 'en';
}

/** Renders every element that shows text again. */
export function updateAllReaders(): void {
  for (const reader of readers.keys()) reader.requestUpdate();
}

function updateChangedReaders(): void {
  for (const [reader, rendered] of readers) {
    const language = languageOf(reader);
    if (language === rendered) continue;
    readers.set(reader, language);
    reader.requestUpdate();
  }
}

/** Renders a connected element again whenever its nearest `lang` changes. */
export function watchLanguage(reader: ReactiveElement): void {
  readers.set(reader, languageOf(reader));
  observer ??= new MutationObserver(updateChangedReaders);
  let inner: Node | undefined = reader;
  while (inner) {
    const root: Node = inner.getRootNode();
    observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
    inner = root instanceof ShadowRoot ? root.host : undefined;
  }
}

export function unwatchLanguage(reader: ReactiveElement): void {
  readers.delete(reader);
  if (readers.size === 0) observer?.disconnect();
}
