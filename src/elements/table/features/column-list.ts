import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { tableHooks } from '../../../core/hooks/table.js';
import type { TreeFeature } from '../../tree/runtime/feature.js';
import { changeColumn, setView } from '../commands/view.js';
import type { TableHost } from '../host.js';
import { allColumns, type Column } from '../state/columns.js';
import { button } from '../view/button.js';
import type { Popup } from '../view/popup.js';

/** The Columns button, which lists them all and resets them. */
export function columnList(host: TableHost, popup: Popup): TreeFeature {
  const { tree, settings, texts } = host;

  function renderBox({ key, label, hidden, hideable }: Column): unknown {
    const isLast = !hidden && tree.state.columns.length === 1;
    // prettier-ignore
    return html`<label><input type="checkbox" form="" data-column=${key} .checked=${live(!hidden)} ?disabled=${!hideable || isLast}
      @change=${() => changeColumn(host, key, { hidden: !hidden })}><bdi>${label}</bdi></label>`;
  }

  const render = (): unknown =>
    html`${allColumns(tree.state).map(renderBox)}
      <div data-part="choices">
        ${button(host, '', texts.text('table.reset'), () => setView(host, { columns: [] }, 'user'))}
      </div>`;

  return {
    toolbar() {
      const label = texts.text('table.columns');
      const anchor = (): HTMLElement | null => settings.querySelector(`.${tableHooks.columns}`);
      const open = (): void =>
        popup.toggle({
          classes: settings.partClasses.columnsPopup,
          role: 'dialog',
          label,
          anchor,
          render,
        });
      // prettier-ignore
      return html`<button class=${settings.partClasses.columns} type="button" form="" data-cleat-button aria-haspopup="dialog"
        aria-expanded=${popup.isOpenFor(label)} ?disabled=${tree.settings.isDisabled} @click=${open}>${label}</button>`;
    },
  };
}
