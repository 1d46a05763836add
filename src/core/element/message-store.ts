// The page's texts. A locale's file bundles this, and so works with whichever copy of Cleat loads.
import { pageWide } from '../../services/dom/page-wide.js';
import { updateAllReaders } from './language.js';

/** What a text is given. A count is both `0` and `count`. */
export type MessageValues = Readonly<Record<string, unknown>>;

/** A template, or a function that returns the text. */
export type Message = string | ((values: MessageValues) => string);

/** The texts by key, under each language's tag in lower case. */
export const languages = pageWide('messages', new Map<string, Map<string, Message>>());

export const normaliseTag = (lang: string): string => lang.toLowerCase().replaceAll('_', '-');

/** Stores texts that are known to be sound. */
export function addMessages(lang: string, messages: Readonly<Record<string, Message>>): void {
  const tag = normaliseTag(lang);
  languages.set(tag, new Map([...(languages.get(tag) ?? []), ...Object.entries(messages)]));
  updateAllReaders();
}
