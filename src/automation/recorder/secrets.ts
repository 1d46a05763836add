// Keeps passwords and card numbers out of a recording.
import { queryDeep } from '../page/query-deep.js';
import type { Script, Secret, Value } from './steps.js';
import { newVariable, Variables } from './variables.js';

const SECRET_AUTOCOMPLETE = /password|one-time-code|cc-number|cc-csc/;
const SECRET_NAME =
  /passw|passphrase|passcode|pwd|secret(?!ar)|(card|\bcc).{0,3}(num|no\b)|credit.?card|cv[cv]|security.?code/i;
const SHORTEST_ECHO = 4;

function passesLuhn(digits: string): boolean {
  const weighed = [...digits].reverse().map((digit, at) => Number(digit) * (at % 2 ? 2 : 1));
  return weighed.reduce((sum, it) => sum + (it > 9 ? it - 9 : it), 0) % 10 === 0;
}

/** Other numbers may stand before or after it, so each run of groups is tried. */
function holdsCardNumber(text: string): boolean {
  return (text.match(/\d(?:[ .-]?\d){12,}/g) ?? []).some((run) =>
    run.split(/\D/).some((_, start, groups) => {
      let digits = '';
      return groups.slice(start, start + 19).some((group) => {
        digits += group;
        return /^[2-6]\d{12,18}$/.test(digits) && passesLuhn(digits);
      });
    }),
  );
}

/** Replaces a text that was recorded before it turned out to be part of a secret. */
export type Conceal = (secret: Secret) => void;

const formEncoded = (text: string): string => String(new URLSearchParams([['', text]])).slice(1);

const digitsOf = (text: string): string => text.replace(/\D/g, '');

/** Whether an earlier text of a field was on the way to the card number that it holds now. */
const isPartOfCard = (earlier: string, text: string): boolean =>
  text.startsWith(earlier) ||
  (earlier.match(/\d{4}/g) ?? []).some((group) => digitsOf(text).includes(group));

/** The values of an address's query that are secrets. */
function secretsInQuery(address: string, { secretNames = [] }: Script): string[] {
  const query = new URLSearchParams(address.match(/\?([^#]*)/)?.[1]);
  return [...query].flatMap(([name, value]) =>
    SECRET_NAME.test(name) || secretNames.includes(name) || holdsCardNumber(value) ? [value] : [],
  );
}

export class Secrets {
  readonly variables: Variables;
  readonly #script: Script;
  readonly #fields = new WeakSet<Element>();
  /** The latest text of each secret, by its variable. It is never stored. */
  readonly #texts = new Map<string, string>();
  /** For each plain field, its recorded texts that have digits. */
  readonly #numbers = new WeakMap<Element, [text: string, conceal: Conceal][]>();

  constructor(script: Script) {
    this.#script = script;
    this.variables = new Variables(script);
  }

  /** Call before each action: a "Show password" button turns its field into a plain one. */
  notePasswordFields(): void {
    for (const field of queryDeep(document, 'input[type=password]')) this.#fields.add(field);
  }

  isSecret(field: Element): boolean {
    const { labels } = field as Partial<HTMLInputElement>;
    const names = ['name', 'id', 'aria-label', 'placeholder'].map((it) => field.getAttribute(it));
    return (
      this.#fields.has(field) ||
      field.matches('[type=password], [data-cleat-secret], [data-cleat-secret] *') ||
      SECRET_AUTOCOMPLETE.test(field.getAttribute('autocomplete') ?? '') ||
      [...names, labels?.[0]?.textContent].some((it) => SECRET_NAME.test(it ?? ''))
    );
  }

  /** What to record for a text that a person typed in a field. */
  valueOf(field: Element, text: string, conceal?: Conceal): string | Secret {
    const isCard = holdsCardNumber(text);
    const numbers = this.#numbers.get(field) ?? [];
    if (!text || !(isCard || this.isSecret(field))) {
      if (conceal && digitsOf(text)) this.#numbers.set(field, [...numbers, [text, conceal]]);
      return text;
    }
    const secret = this.variables.for(field, isCard ? 'CARD_NUMBER' : 'PASSWORD');
    this.#fields.add(field);
    this.#texts.set(secret.env, text);
    this.#numbers.delete(field);
    for (const [earlier, replace] of numbers) if (isPartOfCard(earlier, text)) replace(secret);
    const [name, names] = [field.getAttribute('name'), (this.#script.secretNames ??= [])];
    if (name && !names.includes(name)) names.push(name);
    return secret;
  }

  /** Whether a text or an address on the page repeats a secret. */
  readonly isEchoedIn = (text: string): boolean => {
    const known = [...this.#texts.values(), ...secretsInQuery(location.href, this.#script)]
      .filter(({ length }) => length >= SHORTEST_ECHO)
      .flatMap((it) => [it, formEncoded(it), formEncoded(it).replaceAll('+', '%20')]);
    return (
      holdsCardNumber(text) ||
      secretsInQuery(text, this.#script).some(Boolean) ||
      known.some((secret) => text.includes(secret))
    );
  };
}

/** This page's address. A form that is sent by GET puts its secrets there. */
export function addressOfPage(script: Script): Value {
  const url = new URL(location.href);
  url.username = url.password = '';
  const isSecret = secretsInQuery(url.href, script).length > 0;
  return isSecret ? { env: newVariable(script, 'PAGE_URL') } : url.href;
}
