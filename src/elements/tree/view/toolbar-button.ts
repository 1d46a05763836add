import { html, type TemplateResult } from 'lit';
import type { FeatureHost } from '../runtime/feature.js';

export function toolbarButton(
  { settings, texts, assignments }: FeatureHost,
  part: 'remove' | 'rename' | 'undo' | 'redo',
  isEnabled: boolean,
  act: () => unknown,
): TemplateResult {
  const onClick = (): void => {
    assignments.flush();
    act();
  };
  // prettier-ignore
  return html`<button
    class=${settings.partClasses[part]}
    type="button"
    form=""
    data-cleat-button
    ?disabled=${!isEnabled || settings.isDisabled}
    @click=${onClick}
  >${texts.text(`tree.${part}`, {}, settings[`${part}Label`])}</button>`;
}
