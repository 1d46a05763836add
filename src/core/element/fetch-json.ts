import { messageOf } from '../../services/errors/describe.js';
import { parseJson } from './parse-json.js';

/** Fetches JSON. Every failure names the URL. `noContent` is what a 204 stands for, if anything. */
export async function fetchJson(
  url: string,
  signal: AbortSignal,
  noContent?: unknown,
): Promise<unknown> {
  let text: string;
  try {
    const response = await fetch(url, { signal, headers: { accept: 'application/json' } });
    if (!response.ok) throw new Error(`the server answered ${response.status}.`);
    if (response.status === 204 && noContent) return noContent;
    text = await response.text();
  } catch (cause) {
    throw new Error(`Could not load ${url}: ${messageOf(cause)}`, { cause });
  }
  return parseJson(url, text);
}
