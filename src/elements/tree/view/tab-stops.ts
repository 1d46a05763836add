const CONTROLS =
  ':is(a[href], button, input, select, textarea, summary, [tabindex]):not([role=gridcell])';

/** The `tabindex` that each control had before it was taken out of the order. */
const parked = new WeakMap<Element, string | null>();

/** Lets Tab stop at the links and controls of one row only, so that it does not walk through them all. */
export function keepTabStopsIn(focused: Element | undefined, rows: Iterable<Element>): void {
  for (const row of rows) {
    // A row that has no item holds only the tree's own Retry or editor.
    const takesTab = row === focused || !row.hasAttribute('data-id');
    for (const control of row.querySelectorAll(CONTROLS)) {
      if (takesTab === !parked.has(control)) continue;
      const tabIndex = takesTab ? parked.get(control) : '-1';
      if (takesTab) parked.delete(control);
      else parked.set(control, control.getAttribute('tabindex'));
      if (tabIndex == null) control.removeAttribute('tabindex');
      else control.setAttribute('tabindex', tabIndex);
    }
  }
}
