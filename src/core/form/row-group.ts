/** What a wizard needs of a `<cleat-formset>`, which it must not import. */
export interface RowGroup extends HTMLElement {
  /** Which rows there are and in what order, under a name that is this formset's alone. @internal */
  readonly layout: [name: string, rows: string[]] | undefined;
  /** Reads the rows now, and not at the next render. @internal */
  catchUp(): void;
  /** Returns to such a layout, or with none to the one that the server rendered. @internal */
  restoreLayout(rows?: readonly string[]): void;
}

export const ROW = '[data-cleat-row]';

/**
 * The formsets under `root`, outer ones first. Each level is looked for once the one above it has
 * been dealt with, since that may bring new rows and rename what is in them.
 */
export function* rowGroupsIn(root: Element): Generator<RowGroup> {
  for (let rows = ''; root.querySelector(`${rows} cleat-formset`); rows += ` ${ROW}`) {
    const level = `${rows} cleat-formset:not(${rows} ${ROW} *)`;
    for (const formset of root.querySelectorAll<RowGroup>(level)) {
      customElements.upgrade(formset);
      if (formset.matches(':defined')) yield formset;
    }
  }
}
