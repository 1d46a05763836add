import { ROW } from '../../core/form/row-group.js';
import { CONVENTIONS } from './conventions.js';
import { IndexPattern, stemOf, type Place, type Stem } from './index-pattern.js';

/** By the element that they were in, rows that wait for Undo. An outer formset renames those too. */
export const leftOut = new WeakMap<Element, Element[]>();

type Visit = (holder: Attr | Text, place: Place) => void;

/** Visits each attribute and text, those of nested templates and of left-out rows too. */
function walk(nodes: Iterable<Node>, visit: Visit, parent = ''): void {
  const counts = new Map<string, number>();
  for (const node of nodes) {
    if (node instanceof Text)
      visit(node, { attribute: `#${node.parentNode!.nodeName}`, element: parent });
    if (!(node instanceof Element)) continue;
    const tag = node.localName;
    counts.set(tag, (counts.get(tag) ?? 0) + 1);
    // A name holds even where a server has wrapped the field to show an error.
    const element =
      node.getAttribute('name')?.replace(/\d+/g, '') ??
      (node.matches(ROW) ? `${parent && 'inner'} row` : `${parent} ${tag}${counts.get(tag)}`);
    for (const holder of node.attributes) visit(holder, { attribute: holder.name, element });
    const content = node instanceof HTMLTemplateElement ? node.content : node;
    walk([...content.childNodes, ...(leftOut.get(node) ?? [])], visit, element);
  }
}

function edit(holder: Attr | Text, text: string): void {
  if (text !== holder.nodeValue) holder.nodeValue = text;
}

/** A formset's `<template>`: it makes new rows, and knows where the index is in any row. */
export class RowTemplate {
  readonly element: HTMLTemplateElement;
  /** How the names of a row's fields begin. */
  readonly stem: Stem;
  readonly #token: string;
  #pattern: IndexPattern | undefined;

  constructor(element: HTMLTemplateElement, token: string) {
    this.element = element;
    this.#token = token;
    const { content } = element;
    // React and Vue put a template's children beside its content, where a form would submit them.
    if (element.hasChildNodes()) content.replaceChildren(...element.childNodes);
    if (![...content.children].some((child) => child.matches(ROW))) {
      throw new TypeError("The formset's <template> must hold an element with data-cleat-row.");
    }
    const name = namesIn(content.children).find((it) => it.includes(token));
    if (!name) {
      throw new TypeError(
        `No field in the formset's <template> has the token ${token} in its name.`,
      );
    }
    this.stem = stemOf(name, token);
  }

  /** The elements of a new row. They are inert until they are put in the page. */
  stamp(index: string): Element[] {
    const copy = this.element.content.cloneNode(true) as DocumentFragment;
    walk(copy.children, (holder) => edit(holder, holder.nodeValue!.replaceAll(this.#token, index)));
    return [...copy.children];
  }

  renumber(nodes: readonly Element[], from: string, to: string): void {
    const pattern = (this.#pattern ??= this.#learn());
    walk(nodes, (holder, place) =>
      edit(holder, pattern.rewrite(holder.nodeValue!, place, from, to)),
    );
  }

  #learn(): IndexPattern {
    const rows = this.element.content.children;
    const tokens: string[] = Object.values(CONVENTIONS).map(({ token }) => token);
    walk(
      rows,
      ({ nodeName, nodeValue }) => nodeName === 'token' && nodeValue && tokens.push(nodeValue),
    );
    const pattern = new IndexPattern(this.#token, tokens);
    walk(rows, (holder, place) => pattern.learn(holder.nodeValue!, place));
    return pattern;
  }
}

/** The `name`s in and under some elements. Unlike fields, these show before an upgrade. */
export const namesIn = (elements: Iterable<Element>): string[] =>
  [...elements]
    .flatMap((element) => [element, ...element.querySelectorAll('[name]')])
    .flatMap((element) => element.getAttribute('name') ?? []);
