// Keeps passwords, keys, codes and card numbers out of a recording.
import { queryDeep } from '../page/query-deep.js';
import { holdsSecretShape, isSecretParameter, namesOf, namesSecret } from './secret-signs.js';
import type { Script, Secret, Value } from './steps.js';
import { newVariable, Variables } from './variables.js';

const SHORTEST_ECHO = 4;

/** Replaces a text that was recorded before it turned out to be part of a secret. */
export type Conceal = (secret: Secret) => void;

const formEncoded = (text: string): string => String(new URLSearchParams([['', text]])).slice(1);

const digitsOf = (text: string): string => text.replace(/\D/g, '');

/** Whether an earlier text of a field was on the way to the secret that it holds now. */
const isPartOf = (earlier: string, text: string): boolean =>
  text.startsWith(earlier) ||
  (earlier.match(/\d{4}/g) ?? []).some((group) => digitsOf(text).includes(group));

/** The values in an address's query and fragment that are secrets. */
function secretsInQuery(address: string, { secretNames = [] }: Script): string[] {
  const parts = address.split(/[?#]/).slice(1);
  return parts
    .flatMap((part) => [...new URLSearchParams(part)])
    .flatMap(([name, value]) =>
      value && (isSecretParameter(name) || secretNames.includes(name) || holdsSecretShape(value))
        ? [value]
        : [],
    );
}

export class Secrets {
  readonly variables: Variables;
  readonly #script: Script;
  readonly #fields = new WeakSet<Element>();
  /** The latest text of each secret, by its variable. It is never stored. */
  readonly #texts = new Map<string, string>();
  /** The texts that the person has marked. */
  readonly #marked = new Map<string, Secret>();
  /** For each plain field, its recorded texts. */
  readonly #plain = new WeakMap<Element, [text: string, conceal: Conceal][]>();

  constructor(script: Script) {
    this.#script = script;
    this.variables = new Variables(script);
  }

  /** Call before each action: a "Show password" button turns its field into a plain one. */
  notePasswordFields(): void {
    for (const field of queryDeep(document, 'input[type=password]')) this.#fields.add(field);
  }

  isSecret(field: Element): boolean {
    return (
      this.#fields.has(field) ||
      field.matches('[type=password], [data-cleat-secret], [data-cleat-secret] *') ||
      namesOf(field).some(namesSecret)
    );
  }

  /** What to record for a text that a person typed in a field. */
  valueOf(field: Element, text: string, conceal?: Conceal): string | Secret {
    const marked = [...this.#marked].find(([it]) => it === text);
    if (marked) return marked[1];
    const hasShape =
      holdsSecretShape(text) || [...this.#marked.keys()].some((it) => text.includes(it));
    const plain = this.#plain.get(field) ?? [];
    if (!text || !(hasShape || this.isSecret(field))) {
      if (conceal && text) this.#plain.set(field, [...plain, [text, conceal]]);
      return text;
    }
    const kind = /\p{L}/u.test(text) ? 'SECRET' : 'CARD_NUMBER';
    const secret = this.variables.for(field, hasShape ? kind : 'PASSWORD');
    this.#fields.add(field);
    this.#texts.set(secret.env, text);
    this.#plain.delete(field);
    for (const [earlier, replace] of plain) if (isPartOf(earlier, text)) replace(secret);
    const [name, names] = [field.getAttribute('name'), (this.#script.secretNames ??= [])];
    if (name && !names.includes(name)) names.push(name);
    return secret;
  }

  /** From now on, this text is read from that variable. */
  mark(text: string, secret: Secret): void {
    this.#marked.set(text, secret);
    this.#texts.set(secret.env, text);
  }

  /** Whether a text or an address on the page repeats a secret. */
  readonly isEchoedIn = (text: string): boolean => {
    const known = [...this.#texts.values(), ...secretsInQuery(location.href, this.#script)]
      .filter(({ length }) => length >= SHORTEST_ECHO)
      .flatMap((it) => [it, formEncoded(it), formEncoded(it).replaceAll('+', '%20')]);
    return (
      holdsSecretShape(text) ||
      secretsInQuery(text, this.#script).some(Boolean) ||
      known.some((secret) => text.includes(secret))
    );
  };
}

/** This page's address. A form that is sent by GET puts its secrets there. */
export function addressOfPage(script: Script): Value {
  const url = new URL(location.href);
  url.username = url.password = '';
  const isSecret =
    secretsInQuery(url.href, script).length > 0 ||
    [url.pathname, url.hash.slice(1)].some(holdsSecretShape);
  return isSecret ? { env: newVariable(script, 'PAGE_URL') } : url.href;
}
