import { ROW, type RowName } from '../../core/form/row-group.js';
import { CONVENTIONS } from './conventions.js';
import { FieldMentions, withoutTwinPrefix, type NameParts } from './field-mentions.js';
import {
  indexIn,
  IndexPattern,
  shortName,
  stemOf,
  type Place,
  type Stem,
} from './index-pattern.js';

/**
 * Removed rows that wait for Undo, by the element that held them. An outer formset renames them
 * too.
 */
export const leftOut = new WeakMap<Element, Element[]>();

type Visit = (holder: Attr | Text, place: Place) => void;

/** In happy-dom, an attribute has no `nodeValue`. */
const textIn = (holder: Attr | Text): string =>
  holder instanceof Text ? holder.data : holder.value;

/** Visits each attribute and text, those of nested templates and of left-out rows too. */
function walk(nodes: Iterable<Node>, visit: Visit, parent = ''): void {
  const counts = new Map<string, number>();
  for (const node of nodes) {
    if (node instanceof Text)
      visit(node, { attribute: `#${node.parentNode!.nodeName}`, element: parent });
    if (!(node instanceof Element)) continue;
    const tag = node.localName;
    counts.set(tag, (counts.get(tag) ?? 0) + 1);
    // Identify a field by its name, which stays the same if a server wraps the field to show an
    // error.
    const element =
      node.getAttribute('name')?.replace(/\d+/g, '') ??
      (node.matches(ROW) ? `${parent && 'inner'} row` : `${parent} ${tag}${counts.get(tag)}`);
    for (const holder of node.attributes) visit(holder, { attribute: holder.name, element });
    const content = node instanceof HTMLTemplateElement ? node.content : node;
    walk([...content.childNodes, ...(leftOut.get(node) ?? [])], visit, element);
  }
}

function edit(holder: Attr | Text, text: string): void {
  if (text === textIn(holder)) return;
  if (holder instanceof Text) holder.data = text;
  else holder.ownerElement!.setAttribute(holder.name, text);
}

/** A formset's `<template>`: it makes new rows, and knows where the index is in any row. */
export class RowTemplate {
  readonly element: HTMLTemplateElement;
  /** How the names of a row's fields begin. */
  readonly stem: Stem;
  readonly token: string;
  /** The template's own row. */
  readonly row: Element;
  /** How each of its names begins. They differ where each field is an array: `sku[0]`, `qty[0]`. */
  readonly #stems: Stem[];
  #pattern: IndexPattern | undefined;

  constructor(element: HTMLTemplateElement, token: string) {
    this.element = element;
    this.token = token;
    const { content } = element;
    // React and Vue put a template's children beside its content, where a form would submit them.
    if (element.hasChildNodes()) content.replaceChildren(...element.childNodes);
    const row = [...content.children].find((child) => child.matches(ROW));
    if (!row) {
      throw new TypeError("The formset's <template> must hold an element with data-cleat-row.");
    }
    const names = namesIn(content.children).filter((it) => it.includes(token));
    if (names.length === 0) {
      throw new TypeError(
        `No field in the formset's <template> has the token ${token} in its name.`,
      );
    }
    this.row = row;
    // Spring's marker for a checkbox may come before any field.
    const isTwin = (name: string): boolean =>
      names.some((it) => it !== name && it === withoutTwinPrefix(name));
    const fields = names.filter((name) => !isTwin(name));
    this.#stems = fields.map((name) => stemOf(name, token));
    this.stem = this.#stems[0];
  }

  /** The texts that come before the index in the names of a row's fields. */
  get starts(): string[] {
    return [...new Set(this.#stems.map(([before]) => before))];
  }

  /** The index in a name, if that is the name of a row's field. */
  indexOf(name: string): string | undefined {
    return this.#stems.map((stem) => indexIn(name, stem)).find(Boolean);
  }

  /** Takes apart the name of a field in a row, or in the template. */
  readName(name: string): RowName | undefined {
    const index = this.indexOf(name) ?? /\[(\d+)]$/.exec(name)?.[1];
    if (!index || !(index === this.token || /^\d+$/.test(index) || this.stem[1] === ']'))
      return undefined;
    const [parts] = this.#split(name, index);
    return (
      parts && {
        before: parts[0],
        index,
        after: parts[1],
        short: shortName(name, index, this.stem),
      }
    );
  }

  /** The elements of a new row. They are inert until they are put in the page. */
  stamp(index: string): Element[] {
    const copy = this.element.content.cloneNode(true) as DocumentFragment;
    walk(copy.children, (holder) => edit(holder, textIn(holder).replaceAll(this.token, index)));
    return [...copy.children];
  }

  /** @param outside - Attributes elsewhere in the form that name one of the row's fields. */
  renumber(nodes: readonly Element[], outside: readonly Attr[], from: string, to: string): void {
    const pattern = (this.#pattern ??= this.#learn());
    const names: NameParts[] = [];
    const attributes = [...outside];
    walk(nodes, (holder, place) => {
      const text = textIn(holder);
      if (!text.includes(from)) return;
      if (place.attribute === 'name') names.push(...this.#split(text, from));
      edit(holder, pattern.rewrite(text, place, from, to));
      if (holder instanceof Attr) attributes.push(holder);
    });
    const mentions = new FieldMentions(names, from, to);
    for (const attribute of attributes) edit(attribute, mentions.rewrite(attribute));
  }

  /** Splits a name around its index. Returns nothing if it does not have that index. */
  #split(name: string, index: string): NameParts[] {
    const known = this.#stems.find((stem) => indexIn(name, stem) === index)?.[0];
    const before = known ?? this.#parallelStart(name, index);
    return before === undefined ? [] : [[before, name.slice((before + index).length)]];
  }

  /**
   * Finds the start of a name that the template lacks, such as a saved row's `id[0]` beside
   * `sku[0]`.
   */
  #parallelStart(name: string, index: string): string | undefined {
    const shapeOf = (text: string, at: string): string | undefined =>
      text.endsWith(`[${at}]`)
        ? text.slice(0, -at.length - 2).replace(/\w+(?=]?$)/, '')
        : undefined;
    const shape = shapeOf(name, index);
    if (shape === undefined) return undefined;
    const isParallel = namesIn([this.row]).some((it) => shapeOf(it, this.token) === shape);
    return isParallel ? name.slice(0, -index.length - 1) : undefined;
  }

  #learn(): IndexPattern {
    const rows = this.element.content.children;
    const tokens: string[] = Object.values(CONVENTIONS).map(({ token }) => token);
    walk(
      rows,
      (holder, { attribute }) =>
        attribute === 'token' && textIn(holder) && tokens.push(textIn(holder)),
    );
    const pattern = new IndexPattern(this.token, tokens);
    walk(rows, (holder, place) => pattern.learn(textIn(holder), place));
    return pattern;
  }
}

/** The `name`s in and under some elements. Unlike fields, these show before an upgrade. */
export const namesIn = (elements: Iterable<Element>): string[] =>
  [...elements]
    .flatMap((element) => [element, ...element.querySelectorAll('[name]')])
    .flatMap((element) => element.getAttribute('name') ?? []);
