import { html, type TemplateResult } from 'lit';

/** An author's icon: `#id` for an SVG symbol in the page, and else an image's URL. */
export function ownIcon(icon: string): TemplateResult {
  return icon.startsWith('#')
    ? html`<svg data-part="picture" aria-hidden="true"><use href=${icon}></use></svg>`
    : html`<img data-part="picture" src=${icon} alt="" draggable="false" />`;
}
