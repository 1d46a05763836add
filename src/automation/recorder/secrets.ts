// Keeps passwords and card numbers out of a recording.
import { queryDeep } from '../page/query-deep.js';
import { looksRandom } from './selectors.js';
import type { Secret, Value } from './steps.js';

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

/** The name of an environment variable for a field. */
export function variableFor(field: Element, fallback: string): string {
  const name = [field.getAttribute('name'), field.id].find((it) => it && !looksRandom(it)) ?? '';
  const words = name.replace(/([a-z])([A-Z])/g, '$1_$2').match(/[a-z][a-z\d]*/gi);
  const variable = words?.join('_').toUpperCase() ?? fallback;
  // The shell has these already.
  return /^(PWD|PATH|HOME|USER)$/.test(variable) ? `TEST_${variable}` : variable;
}

export class Secrets {
  readonly #fields = new WeakSet<Element>();
  /** The latest text of each secret field. It is never stored. */
  readonly #texts = new Map<Element, string>();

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
  valueOf(field: Element, text: string): string | Secret {
    const isCard = holdsCardNumber(text);
    if (!text || !(isCard || this.isSecret(field))) return text;
    this.#fields.add(field);
    this.#texts.set(field, text);
    return { env: variableFor(field, isCard ? 'CARD_NUMBER' : 'PASSWORD') };
  }

  /** Whether a text that the page shows repeats a secret. */
  isEchoedIn(text: string): boolean {
    const known = [...this.#texts.values()].filter(({ length }) => length >= SHORTEST_ECHO);
    return holdsCardNumber(text) || known.some((secret) => text.includes(secret));
  }
}

/** This page's address. A form that is sent by GET puts its secrets there. */
export function addressOfPage(): Value {
  const url = new URL(location.href);
  url.username = url.password = '';
  const isSecret = [...url.searchParams].some(
    ([name, value]) => SECRET_NAME.test(name) || holdsCardNumber(value),
  );
  return isSecret ? { env: 'PAGE_URL' } : url.href;
}
