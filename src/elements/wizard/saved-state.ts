// The format that `persist` writes. Every later release must still read each version of it.
import { kindOf } from '../../services/errors/describe.js';

const VERSION = 1;

/** By field name, the texts typed or the values chosen. */
export type PageAnswers = Map<string, readonly string[]>;

export interface SavedState {
  page: string;
  /** By page name, because pages on different branches may use the same field names. */
  answers: Map<string, PageAnswers>;
}

const entriesOf = (value: unknown): [string, unknown][] =>
  kindOf(value) === 'an object' ? Object.entries(value as object) : [];

const isAnswer = (entry: [string, unknown]): entry is [string, string[]] =>
  Array.isArray(entry[1]) && entry[1].every((text) => typeof text === 'string');

/** Reads what can be read, and gives `undefined` for a text that is not a known version. */
export function parseSavedState(text: string | null): SavedState | undefined {
  try {
    const { version, page, answers } = JSON.parse(text ?? '');
    if (version !== VERSION || typeof page !== 'string') return undefined;
    const pages = entriesOf(answers).map(
      ([name, fields]) => [name, new Map(entriesOf(fields).filter(isAnswer))] as const,
    );
    return { page, answers: new Map(pages) };
  } catch {
    return undefined;
  }
}

/** Each page's JSON, so that a keystroke pays only for the page that it changed. */
const written = new WeakMap<PageAnswers, string>();

/** To change a page's answers between two calls, replace its map. */
export function stringifySavedState({ page, answers }: SavedState): string {
  const pages = [...answers].map(([name, fields]) => {
    if (!written.has(fields)) written.set(fields, JSON.stringify(Object.fromEntries(fields)));
    return `${JSON.stringify(name)}:${written.get(fields)}`;
  });
  return `{"version":${VERSION},"page":${JSON.stringify(page)},"answers":{${pages.join()}}}`;
}
