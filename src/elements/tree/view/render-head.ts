import { html, nothing, type TemplateResult } from 'lit';
import { keyedList } from '../../../core/element/keyed-list.js';
import type { DrawnColumn } from '../runtime/feature.js';
import type { TreeRuntime } from '../runtime/runtime.js';
import { onlyIf } from './only-if.js';
import { firstOf } from './render-row.js';

function renderHeading(
  { settings, state, features }: TreeRuntime,
  { column, at, style, pin }: DrawnColumn,
): TemplateResult {
  const { key, label = key, align } = column;
  const sort = state.sorts.find((it) => it.key === key);
  const extras = features.flatMap((it) => it.inHeading?.(column) || []);
  const content = firstOf(features, (it) => it.heading?.(column, at));
  const act = settings.isDisabled
    ? undefined
    : firstOf(features, (it) => it.headingAction?.(column));
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    act?.(event);
  };
  // prettier-ignore
  return html`<div
    class=${settings.partClasses.header}
    role="columnheader"
    data-column=${key}
    aria-colindex=${at + 1}
    data-pinned=${pin ?? nothing}
    .style=${style ?? ''}
    data-align=${align ?? nothing}
    tabindex=${onlyIf(act, 0)}
    aria-label=${onlyIf(extras.length > 0 || content, label)}
    aria-sort=${sort?.direction ?? nothing}
    @click=${act}
    @keydown=${onKeyDown}
  >${content ?? label ?? key}${extras}</div>`;
}

/** The headings of a tree grid. */
export function renderHead(tree: TreeRuntime, drawn: readonly DrawnColumn[]): unknown {
  if (drawn.length === 0) return nothing;
  return html`<div role="row" aria-rowindex="1" data-part="head">
    ${keyedList(
      drawn,
      ({ at }) => at,
      (it) => renderHeading(tree, it),
    )}
  </div>`;
}
