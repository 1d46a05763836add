import { Directive, directive, type ElementPart } from 'lit/directive.js';

/** Where `keepElement` puts its element. */
export interface Kept {
  value?: HTMLElement;
}

class KeepElement extends Directive {
  #element: Element | undefined;

  override update({ element }: ElementPart, [kept]: [Kept]): void {
    this.#element = element;
    this.render(kept);
  }

  render(kept: Kept): void {
    kept.value = this.#element as HTMLElement;
  }
}

/** Like Lit's `ref`, for an element that is always rendered. `ref` would not fit the loader's budget. */
export const keepElement = directive(KeepElement);
