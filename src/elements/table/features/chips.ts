import { html } from 'lit';
import { keyedList } from '../../../core/element/keyed-list.js';
import { asText, type Condition } from '../../../core/values/value-type.js';
import type { TreeFeature } from '../../tree/runtime/feature.js';
import { setCondition } from '../commands/view.js';
import type { TableHost } from '../host.js';
import { allColumns, type Column } from '../state/columns.js';
import { choicesOf, isChoice } from '../view/filter-form.js';

/** Shows each filter as a button that removes it. */
export function chips(host: TableHost): TreeFeature {
  const { tree, settings, texts } = host;

  function describe(
    column: Column | undefined,
    { in: among, min, max, contains, empty }: Condition,
  ): string {
    const choices = column && choicesOf(host, column);
    const show = (value: unknown): string =>
      choices?.find((it) => isChoice(column!, it, value))?.label ??
      column?.typeIn(texts.locale).format(value) ??
      asText(value);
    const [hasMin, hasMax] = [min !== undefined, max !== undefined];
    return [
      among && (among.map((it) => show(it) || texts.text('table.empty')).join(', ') || '–'),
      hasMin && hasMax
        ? `${show(min)} – ${show(max)}`
        : hasMin
          ? `≥ ${show(min)}`
          : hasMax && `≤ ${show(max)}`,
      contains && `“${contains}”`,
      empty !== undefined && texts.text(empty ? 'table.empty' : 'table.not-empty'),
    ]
      .filter(Boolean)
      .join(', ');
  }

  function renderChip([key, condition]: [string, Condition]): unknown {
    const column = allColumns(tree.state).find((it) => it.key === key);
    const label = `${column?.label ?? key}: ${describe(column, condition)}`;
    function remove({ detail }: MouseEvent): void {
      // By the second click of a double click, the next chip lies under the pointer.
      if (detail > 1) return;
      setCondition(host, key, undefined);
      tree.focus.take({ scroll: false });
    }
    // prettier-ignore
    return html`<button class=${settings.partClasses.chip} type="button" form="" data-column=${key} title=${label}
      aria-label=${texts.text('table.remove-filter', { label })} ?disabled=${tree.settings.isDisabled} @click=${remove}><bdi>${label}</bdi></button>`;
  }

  return {
    // Below the rows, which then do not move when one comes or goes.
    footer: () =>
      html`<div data-part="chips">
        ${keyedList(Object.entries(tree.state.where!), ([key]) => key, renderChip)}
      </div>`,
  };
}
