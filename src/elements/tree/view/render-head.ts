import { html, nothing, type TemplateResult } from 'lit';
import type { TreeRuntime } from '../runtime/runtime.js';
import type { TreeColumn } from '../types.js';
import { onlyIf } from './only-if.js';
import { firstOf } from './render-row.js';

function renderHeading(
  { settings, state, features }: TreeRuntime,
  column: TreeColumn,
): TemplateResult {
  const { key, label = key, align } = column;
  const { sort } = state;
  const extras = features.flatMap((it) => it.inHeading?.(column) || []);
  const act = settings.isDisabled
    ? undefined
    : firstOf(features, (it) => it.headingAction?.(column));
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    act?.();
  };
  // prettier-ignore
  return html`<div
    class=${settings.partClasses.header}
    role="columnheader"
    data-column=${key}
    data-align=${align ?? nothing}
    tabindex=${onlyIf(act, 0)}
    aria-label=${onlyIf(extras.length > 0, label)}
    aria-sort=${sort?.key === key ? sort.direction : nothing}
    @click=${act}
    @keydown=${onKeyDown}
  >${label ?? key}${extras}</div>`;
}

/** The headings of a tree grid. */
export function renderHead(tree: TreeRuntime): unknown {
  const { columns } = tree.state;
  if (columns.length === 0) return nothing;
  return html`<div role="row" aria-rowindex="1" data-part="head">
    ${columns.map((column) => renderHeading(tree, column))}
  </div>`;
}
