// Makes the page look as it did in an undisturbed run, so that the test's own assertions pass.
import { align } from '../align.js';
import type { ElementPicture, Picture } from '../records.js';
import { steadyId } from './dom.js';
import { Patches } from './patches.js';

/** A larger page gets no picture, and its test waits out its own timeouts. */
const MOST_NODES = 10_000;
/** Making or removing one of these would run code. */
const ACTIVE = /^(script|style|link|iframe|object|embed|template|noscript)$/;

const isCustom = (tag: string): boolean => tag.includes('-');

/** Cleat's elements put right whatever is done to them. Their page objects are answered instead. */
const isClosed = (tag: string): boolean => tag.startsWith('cleat-');

const nodesOf = (parent: Element): (Element | Text)[] =>
  [...parent.childNodes].filter(
    (node): node is Element | Text =>
      node instanceof Text || (node instanceof Element && !ACTIVE.test(node.localName)),
  );

function valueKey(element: Element): 'checked' | 'value' | undefined {
  if (element.matches('input[type=checkbox], input[type=radio]')) return 'checked';
  const isLeftAlone = element.matches('[type=file], [type=password], [type=hidden]');
  return element.matches('input, textarea, select') && !isLeftAlone ? 'value' : undefined;
}

/** By the prototype, past the setter with which React follows a field. */
const valueOf = (field: Element, key: string): string | boolean =>
  Reflect.get(Object.getPrototypeOf(field), key, field);

const setValue = (field: Element, key: string, value: unknown): boolean =>
  Reflect.set(Object.getPrototypeOf(field), key, value, field);

function pictureOf(element: Element, spared?: Element): ElementPicture {
  const key = element === spared ? undefined : valueKey(element);
  const nodes = isClosed(element.localName) ? [] : nodesOf(element);
  const attributes = [...element.attributes].filter(({ name }) =>
    /^(?!on)[a-z][\w-]*$/i.test(name),
  );
  return {
    tag: element.localName,
    attributes: Object.fromEntries(attributes.map(({ name, value }) => [name, value])),
    children: nodes.map((node) => (node instanceof Text ? node.data : pictureOf(node, spared))),
    value: key && valueOf(element, key),
  };
}

/** @param spared - A field whose value is left out, since the next step is to set it. */
export function takePicture({ body }: Document, spared?: Element): ElementPicture | undefined {
  return body && body.querySelectorAll('*').length <= MOST_NODES
    ? pictureOf(body, spared)
    : undefined;
}

function isSameKind(node: Element | Text, picture: Picture): boolean {
  if (node instanceof Text || typeof picture === 'string') {
    return node instanceof Text && typeof picture === 'string';
  }
  const id = steadyId(node);
  return node.localName === picture.tag && (!id || id === picture.attributes.id);
}

function setAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  // A strict Content Security Policy forbids the attribute, but not this.
  else if (name === 'style') (element as HTMLElement).style.cssText = value;
  else element.setAttribute(name, value);
}

/** Every change is taken back by `clear()`, unless the page has made its own in that place since. */
export class Mirage {
  readonly #patches = new Patches();

  show(body: Element, picture: ElementPicture): void {
    this.clear();
    this.#morph(body, picture);
  }

  clear(): void {
    this.#patches.undo();
  }

  #set<Value>(get: () => Value, set: (value: Value) => unknown, value: Value): void {
    const real = get();
    if (real === value) return;
    set(value);
    const shown = get();
    this.#patches.add(() => get() === shown && set(real));
  }

  #morph(node: Element | Text, picture: Picture): void {
    if (node instanceof Text)
      return this.#set(
        () => node.data,
        (it) => (node.data = it),
        picture as string,
      );
    const { tag, attributes, children, value } = picture as ElementPicture;
    if (isClosed(tag)) return;
    const key = value === undefined ? undefined : valueKey(node);
    if (key) {
      // Other options change a select's value too, so this is taken back last.
      const real = valueOf(node, key);
      this.#patches.add(() => valueOf(node, key) !== real && setValue(node, key, real));
    }
    const names = isCustom(node.localName)
      ? []
      : [...node.getAttributeNames(), ...Object.keys(attributes)];
    for (const name of new Set(names)) {
      if (name.startsWith('on') || (name === 'id' && node.hasAttribute('id'))) continue;
      this.#set(
        () => node.getAttribute(name),
        (it) => setAttribute(node, name, it),
        attributes[name] ?? null,
      );
    }
    this.#morphChildren(node, children);
    if (key) setValue(node, key, value);
  }

  #morphChildren(parent: Element, pictures: Picture[]): void {
    let previous: Node | undefined;
    for (const { isMatch, ones, others } of align(nodesOf(parent), pictures, isSameKind)) {
      if (isMatch) {
        this.#morph((previous = ones[0]), others[0]);
        continue;
      }
      for (const node of ones) this.#takeOut(node);
      for (const picture of others) {
        const node = this.#make(picture, parent);
        previous = parent.insertBefore(node, previous ? previous.nextSibling : parent.firstChild);
        this.#patches.add(() => node.remove());
      }
    }
  }

  #takeOut(node: Element | Text): void {
    if (node instanceof Element && isCustom(node.localName)) return;
    const placeholder = new Comment();
    node.replaceWith(placeholder);
    this.#patches.add(() => placeholder.replaceWith(node));
  }

  #make(picture: Picture, parent: Element): Element | Text {
    if (typeof picture === 'string') return new Text(picture);
    const namespace = picture.tag === 'svg' ? 'http://www.w3.org/2000/svg' : parent.namespaceURI;
    const element = document.createElementNS(
      namespace,
      isCustom(picture.tag) ? 'span' : picture.tag,
    );
    this.#morph(element, picture);
    return element;
  }
}
