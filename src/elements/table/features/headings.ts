import { html, nothing } from 'lit';
import { isSameList } from '../../../core/element/same-list.js';
import { tableHooks } from '../../../core/hooks/table.js';
import { choose } from '../../tree/commands/choose.js';
import { sortBy } from '../../tree/commands/sort.js';
import type { TreeFeature } from '../../tree/runtime/feature.js';
import { clearSelection, selectAll } from '../../tree/state/commands.js';
import { DISABLED } from '../../tree/state/flags.js';
import { ROOT } from '../../tree/state/store.js';
import type { TableHost } from '../host.js';
import type { Column } from '../state/columns.js';
import { columnMenu, thenSortBy } from '../view/column-menu.js';
import { conditionOf, filterForm } from '../view/filter-form.js';
import type { Popup } from '../view/popup.js';

/** Keeps a control's click and keys from the heading, where they would sort. */
const keepOwn = (event: Event): void => {
  if (!(event instanceof KeyboardEvent) || event.key === 'Enter' || event.key === ' ')
    event.stopPropagation();
};

/** What is in a heading: the box that selects all, the filter's button and the menu's. */
export function headings(host: TableHost, popup: Popup): TreeFeature {
  const { tree, settings, texts } = host;
  let known: { basis: unknown[]; isAll: boolean } | undefined;

  function areAllTicked(): boolean {
    const { store, selection, revision, filter } = tree.state;
    const isOff = (id: string): boolean => !store.has(store.find(id), DISABLED);
    if (selection.allBut) return ![...selection.allBut.keys()].some(isOff);
    if (selection.record.count === 0 || store.contentsOf(ROOT).listing?.missing) return false;
    const basis = [selection.record, revision, filter];
    if (!known || !isSameList(basis, known.basis)) {
      const wanted = selectAll(tree.state).selection?.choose ?? [];
      known = {
        basis,
        isAll:
          wanted.length > 0 &&
          wanted.every((it) => selection.isTicked(it) || store.has(it, DISABLED)),
      };
    }
    return known.isAll;
  }

  function selectAllBox(): unknown {
    const { selection, rows } = tree.state;
    if (selection.rules.mode !== 'checkbox') return nothing;
    const isAll = areAllTicked();
    const isMixed = !isAll && (selection.record.count > 0 || !!selection.allBut);
    function onChange({ target }: Event): void {
      Object.assign(target!, { checked: isAll, indeterminate: isMixed });
      if (isAll) tree.dispatch({ origin: 'user', ...clearSelection() });
      else choose(tree, { type: 'all' }, 'user');
    }
    // prettier-ignore
    return html`<input class=${settings.partClasses.selectAll} type="checkbox" form="" aria-label=${texts.text('table.select-all')}
      .checked=${isAll} .indeterminate=${isMixed} ?disabled=${tree.settings.isDisabled || (rows.count === 0 && !isMixed)}
      @click=${keepOwn} @keydown=${keepOwn} @input=${keepOwn} @change=${(event: Event) => (keepOwn(event), onChange(event))}>`;
  }

  function opener(column: Column, kind: 'filter' | 'menu'): unknown {
    const { key } = column;
    const label = texts.text(`table.${kind}`, { label: column.label });
    const anchor = (): HTMLElement | undefined =>
      [
        ...tree.viewport.box.value!.querySelectorAll<HTMLElement>(
          `.${tableHooks[`${kind}Button`]}`,
        ),
      ].find((it) => it.dataset.column === key);
    const close = (): void => popup.close();
    const role = kind === 'menu' ? 'menu' : 'dialog';
    function onClick(event: Event): void {
      keepOwn(event);
      const classes =
        kind === 'menu' ? tree.settings.partClasses.menu : settings.partClasses.filterPopup;
      const render =
        kind === 'menu' ? () => columnMenu(host, key, close) : filterForm(host, column, close);
      popup.toggle({ classes, role, label, anchor, render });
    }
    const isActive = kind === 'filter' && Object.keys(conditionOf(host, key)).length > 0;
    // prettier-ignore
    return html`<button class=${settings.partClasses[`${kind}Button`]} type="button" form="" data-column=${key} ?data-active=${isActive}
      aria-label=${label} aria-haspopup=${role} aria-expanded=${popup.isOpenFor(label)} ?disabled=${tree.settings.isDisabled}
      @click=${onClick} @keydown=${keepOwn}></button>`;
  }

  return {
    heading(given, at) {
      const column = given as Column;
      const { sorts } = tree.state;
      const rank = sorts.length > 1 ? sorts.findIndex(({ key }) => key === column.key) + 1 : 0;
      // prettier-ignore
      return html`${at === 0 ? selectAllBox() : nothing}<span data-part="title" data-rank=${rank || nothing}>${column.label}</span>${
        column.filterable ? opener(column, 'filter') : nothing}${opener(column, 'menu')}`;
    },
    headingAction: ({ key, sortable }) =>
      sortable
        ? ({ shiftKey }) => (shiftKey ? thenSortBy(host, key) : sortBy(tree, key))
        : undefined,
  };
}
