import { html, type TemplateResult } from 'lit';
import type { FeatureHost } from '../runtime/feature.js';

/** Why rows did not load, and the button that tries again. */
export function loadFailure(
  { settings, texts }: FeatureHost,
  message: string,
  retry: (event: Event) => unknown,
): TemplateResult {
  const { partClasses, isDisabled, retryLabel } = settings;
  // prettier-ignore
  return html`<span class=${partClasses.rowError} role="alert" title=${message}>${message}</span><button
    class=${partClasses.retry}
    type="button"
    form=""
    ?disabled=${isDisabled}
    @click=${retry}
  >${texts.text('tree.retry', {}, retryLabel)}</button>`;
}
