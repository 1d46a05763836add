import { html, type TemplateResult } from 'lit';
import type { TableHost } from '../host.js';

export function button(
  { tree }: TableHost,
  classes: string,
  label: string,
  act: (event: MouseEvent) => unknown,
): TemplateResult {
  // prettier-ignore
  return html`<button class=${classes} type="button" form="" data-cleat-button ?disabled=${tree.settings.isDisabled} @click=${act}>${label}</button>`;
}
