import { html, type TemplateResult } from 'lit';
import type { FeatureHost, MenuItem } from '../runtime/feature.js';

/** A command that has a button, and a place in the menu. */
export interface BuiltInItem extends MenuItem {
  id: 'create' | 'remove' | 'rename' | 'undo' | 'redo';
}

export function builtInItem(
  { settings, texts }: FeatureHost,
  id: BuiltInItem['id'],
  isEnabled: boolean,
  run: MenuItem['run'],
): BuiltInItem {
  return { id, label: texts.text(`tree.${id}`, {}, settings[`${id}Label`]), isEnabled, run };
}

export function toolbarButton(
  { settings }: FeatureHost,
  { id, label, isEnabled, run }: BuiltInItem,
): TemplateResult {
  // prettier-ignore
  return html`<button
    class=${settings.partClasses[id]}
    type="button"
    form=""
    data-cleat-button
    ?disabled=${!isEnabled || settings.isDisabled}
    @click=${run}
  >${label}</button>`;
}
