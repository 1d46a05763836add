import { escapeRegExp } from './field-mentions.js';

/** The text on either side of an index: all that is before it, and one character after. */
export type Stem = readonly [before: string, after: string];

export function stemOf(text: string, token: string): Stem {
  const [before, rest] = text.split(token);
  return [before, rest.slice(0, 1)];
}

/** The `0` of `lines-0-qty`, `lines[0][qty]` or `Lines[0].qty`, if the text has that stem. */
export function indexIn(text: string, [before, after]: Stem): string | undefined {
  if (!text.startsWith(before)) return undefined;
  const rest = text.slice(before.length);
  return after ? rest.split(after)[0] : rest;
}

/** The `qty` of those names, and of `qty[0]`, where nothing follows the index. */
export function shortName(name: string, index: string, stem: Stem): string {
  const rest = indexIn(name, stem) ? name.slice(stem.join(index).length) : '';
  const short = rest.replace(/^\[([^\]]*)\]|^\.|\[\]$/g, '$1');
  return short || (/(\w+)\W+\d+\W*$/.exec(name)?.[1] ?? name);
}

/** Where in a row a text is. */
export interface Place {
  /** The attribute's name, or for a text `#` and the tag around it. */
  attribute: string;
  /** Tells its element from the others in the row. */
  element: string;
}

/**
 * Attributes that refer to one another. They share stems, so an error's `id` is renumbered with its
 * field.
 */
const REFERENCE = /^(name(-prefix)?|id|for|data-field|aria-(\w+by|errormessage))$/;

/** Attributes of one kind share their stems. Prose and values have none, and match only as a whole. */
const kindOf = ({ attribute }: Place): string =>
  /^#|^value$/.test(attribute) ? '' : attribute.replace(REFERENCE, 'name');

/**
 * Where a template has its token. A server's row also has errors, values and nested rows that the
 * template lacks, so texts are matched by their content and their kind of attribute.
 */
export class IndexPattern {
  readonly #token: string;
  readonly #anyToken: RegExp;
  /** Each `shape` captures the indexes and the texts around them, by turns. */
  readonly #wholes: (Place & { shape: RegExp })[] = [];
  readonly #stems: [kind: string, stem: Stem][] = [];

  /** @param others - The tokens of nested formsets, whose rows have indexes in their place. */
  constructor(token: string, others: readonly string[]) {
    this.#token = token;
    this.#anyToken = new RegExp([token, ...others].map(escapeRegExp).join('|'), 'g');
  }

  learn(text: string, place: Place): void {
    const token = this.#token;
    if (!text.includes(token)) return;
    const around = text
      .trim()
      .split(token)
      .map((part) => part.split(this.#anyToken).map(escapeRegExp).join('\\S+?'));
    const shape = new RegExp(`^(\\s*${around.join(')(\\d+)(')}\\s*)$`);
    this.#wholes.push({ ...place, element: this.#elementOf(place), shape });
    const kind = kindOf(place);
    for (const word of kind ? text.split(/\s/) : []) {
      if (word !== token && word.includes(token)) this.#stems.push([kind, stemOf(word, token)]);
    }
  }

  rewrite(text: string, place: Place, from: string, to: string): string {
    if (!text.includes(from)) return text;
    // A bare number or a `value` may match by chance, so it must be on the same element as in the
    // template.
    const mustBeSame = text.trim() === from || place.attribute === 'value';
    for (const { attribute, element, shape } of this.#wholes) {
      if (attribute !== place.attribute) continue;
      if (mustBeSame && element !== this.#elementOf(place)) continue;
      const parts = shape.exec(text)?.slice(1);
      if (parts?.every((part, at) => at % 2 === 0 || part === from)) {
        return parts.filter((_, at) => at % 2 === 0).join(to);
      }
    }
    const kind = kindOf(place);
    return text.replace(/\S+/g, (word) => {
      const found = this.#stems.find(([of, stem]) => of === kind && indexIn(word, stem) === from);
      const before = found?.[1][0];
      return found ? before + to + word.slice((before + from).length) : word;
    });
  }

  #elementOf({ element }: Place): string {
    return element.replace(this.#anyToken, '');
  }
}
