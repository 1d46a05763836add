// Texts with wildcards, which leave out what differs from run to run.
import type { SentRequest, Target, Template } from './records.js';

/** From a private area of Unicode, so that no page's text has it. */
export const ANY = '\u{f0a11}';

export const tokensOf = (text: string): string[] => text.split(/([\s/?&=]+)/);

/** The template that both texts fit. */
export function templateOf(one: string, other: string): Template {
  if (one === other) return one;
  const [ones, others] = [tokensOf(one), tokensOf(other)];
  if (ones.length === others.length) {
    return ones.map((token, at) => (token === others[at] ? token : ANY)).join('');
  }
  const most = Math.min(ones.length, others.length);
  let [head, tail] = [0, 0];
  while (head < most && ones[head] === others[head]) head++;
  while (head + tail < most && ones.at(-1 - tail) === others.at(-1 - tail)) tail++;
  return [...ones.slice(0, head), ANY, ...ones.slice(ones.length - tail)].join('');
}

export function fits(template: Template, text: string): boolean {
  if (!template.includes(ANY)) return template === text;
  const [first, ...rest] = template.split(ANY);
  const last = rest.pop()!;
  if (!text.startsWith(first)) return false;
  let at = first.length;
  for (const literal of rest) {
    at = text.indexOf(literal, at);
    if (at < 0) return false;
    at += literal.length;
  }
  return text.slice(at).endsWith(last);
}

export const isLike = (target: Omit<Target, 'skip'>, request: SentRequest): boolean =>
  target.method === request.method && fits(target.url, request.url);

/** A template as a person reads it. */
export const spelt = (template: Template): string => template.replaceAll(ANY, '…');

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/**
 * Takes the present time out of a text. Two quick runs may see the same second on a clock, so
 * comparing them is not enough.
 * @param since - When the first run began.
 */
export function withoutClocks(text: string, since: number): string {
  const now = Date.now();
  // Time zones differ by quarters of an hour.
  const isRecent = (minute: number): boolean =>
    (new Date(now).getUTCMinutes() + 61 - minute) % 15 <= (now - since) / MINUTE + 2;
  const isToday = (digits: string): boolean => Math.abs(Number(digits.padEnd(13, '0')) - now) < DAY;
  return text
    .replace(/\d\d?:\d\d:\d\d([.,]\d+)?|\d[\d.,]* ?ms\b/g, '0')
    .replace(/\d\d?:([0-5]\d)/g, (time, minute) => (isRecent(Number(minute)) ? '0' : time))
    .replace(/\b(\d{10}|\d{13})\b(\.\d+)?/g, (time, digits) => (isToday(digits) ? '0' : time));
}
