// A server's row names its fields in places that the template may lack: ids, labels, validation
// messages, and hidden markers such as ASP.NET's `__Invariant` and Spring's `_lines[1].gift`.

/** A field's name, without the row's index: the text before it and the text after it. */
export type NameParts = readonly [before: string, rest: string];

/** Turns part of a name into the source of a regular expression. */
type Spelling = (part: string) => string;

const ID_ATTRIBUTE =
  /^(id|for|list|headers|popovertarget|commandfor|aria-(\w+by|errormessage|controls|owns|details))$/;
/** Prose is left out, since it may quote what a person typed. */
const NAME_ATTRIBUTE = /^(name(-prefix)?$|data-|hx-)/;
const SEPARATORS = /[[\]._:$-]+/;

export const escapeRegExp = (text: string): string => text.replace(/\W/g, '\\$&');

/** Spring and Django name a field's hidden twin by putting something before the field's name. */
export const withoutTwinPrefix = (name: string): string => name.replace(/^(_|!|initial-)/, '');

/** Servers make an id from a name by replacing or dropping its punctuation, each in its own way. */
const asId = (text: string): string =>
  text.split(SEPARATORS).map(escapeRegExp).join(`(?:${SEPARATORS.source})?`);

/** Rewrites the index in whatever names one of a row's fields. */
export class FieldMentions {
  readonly #names: readonly NameParts[];
  readonly #from: string;
  readonly #to: string;

  constructor(names: readonly NameParts[], from: string, to: string) {
    this.#names = names;
    this.#from = from;
    this.#to = to;
  }

  /** The value that an attribute needs once the row has its new index. */
  rewrite({ name, value, ownerElement }: Attr): string {
    if (!value.includes(this.#from)) return value;
    if (name === 'value') return this.#inValue(value, ownerElement);
    if (value === this.#from) return value;
    const isSelector = value.startsWith('#') && (name === 'href' || NAME_ATTRIBUTE.test(name));
    if (isSelector || ID_ATTRIBUTE.test(name)) return this.#replace(value, asId, asId);
    if (!NAME_ATTRIBUTE.test(name)) return value;
    // Also match `Lines[1]` and `Lines[1].Total`, which belong to the row but name no field.
    return this.#replace(value, escapeRegExp, (rest) => escapeRegExp(rest.slice(0, 1)));
  }

  /**
   * Rewrites a `value` only in a hidden marker, where it names a field. Any other value is an
   * answer.
   */
  #inValue(value: string, input: Element | null): string {
    const name = input?.matches('[type=hidden]') && input.getAttribute('name');
    if (!name || this.#names.some(([before]) => name.startsWith(before))) return value;
    // ASP.NET lists the rows to bind under `Lines.Index`.
    const isList = ([before]: NameParts): boolean =>
      name.toLowerCase() === `${before.slice(0, -1)}.index`.replace(/^\./, '').toLowerCase();
    if (value === this.#from) return this.#names.some(isList) ? this.#to : value;
    return this.#names.find((parts) => parts.join(this.#from) === value)?.join(this.#to) ?? value;
  }

  #replace(text: string, spellBefore: Spelling, spellRest: Spelling): string {
    const index = escapeRegExp(this.#from);
    const places = this.#names.map(
      ([before, rest]) =>
        `(?<=(?<![a-zA-Z\\d/])${spellBefore(before)})${index}(?!\\d)(?=${spellRest(rest)})`,
    );
    return places.length > 0 ? text.replace(new RegExp(places.join('|'), 'g'), this.#to) : text;
  }
}
