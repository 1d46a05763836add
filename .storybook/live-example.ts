import { runScript } from './run-script.js';

/** Every element of a text, as it is written there. */
function parse(source: string): { outline: string; tags: Element[] } {
  const { content } = Object.assign(document.createElement('template'), { innerHTML: source });
  const tags = [...content.querySelectorAll('*')];
  return { outline: `${tags.map((tag) => tag.localName)} ${content.textContent}`, tags };
}

/** Does to `element` what turned the tag `before` into the tag `after`. */
function patchAttributes(element: Element, before: Element, after: Element): void {
  for (const name of before.getAttributeNames()) {
    if (!after.hasAttribute(name)) element.removeAttribute(name);
  }
  for (const { name, value } of after.attributes) {
    if (before.getAttribute(name) !== value) element.setAttribute(name, value);
  }
}

/** Runs an example's text as a page would. What was typed stays unless more than attributes change. */
export class LiveExample extends HTMLElement {
  /** The CSS of each address that the text links to. */
  stylesheets: Record<string, string> = {};
  #source = '';
  #shown?: ReturnType<typeof parse>;
  #elements: Element[] = [];

  set source(text: string) {
    if (text === this.#source) return;
    this.#source = text;
    if (this.isConnected) this.#show();
  }

  connectedCallback(): void {
    this.#show();
  }

  #show(): void {
    const [before, after] = [this.#shown, parse(this.#source)];
    this.#shown = after;
    if (before?.outline !== after.outline) return this.#start();
    this.#elements.forEach((it, at) => patchAttributes(it, before.tags[at], after.tags[at]));
  }

  #start(): void {
    // Scripts that come by `innerHTML` never run by themselves.
    const { content } = Object.assign(document.createElement('template'), {
      innerHTML: this.#source,
    });
    this.#elements = [...content.querySelectorAll('*')];
    const take = (selector: string): string[] =>
      [...content.querySelectorAll(selector)].map((script) => {
        script.remove();
        return script.textContent;
      });
    const [classic, modules] = [take('script:not([type])'), take('script[type=module]')];
    for (const link of content.querySelectorAll('link')) link.replaceWith(this.#scopedStyle(link));

    for (const code of classic) runScript(code, this);
    this.replaceChildren(content);
    for (const code of modules) runScript(code, this);
  }

  /** Keeps a framework's CSS from restyling the rest of a Docs page. */
  #scopedStyle(link: Element): HTMLStyleElement {
    const css = this.stylesheets[link.getAttribute('href')!].replaceAll(':root', ':scope');
    const textContent = `@scope { ${css.replace(/@charset[^;]*;/, '')} }`;
    return Object.assign(document.createElement('style'), { textContent });
  }
}

customElements.define('live-example', LiveExample);
