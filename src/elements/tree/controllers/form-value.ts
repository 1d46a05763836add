import type { ReactiveController } from 'lit';
import { parseJson } from '../../../core/element/parse-json.js';
import { reportEdit } from '../../../core/form/events.js';
import { requireIds } from '../state/arguments.js';
import { setSelectedIds } from '../state/data.js';
import type { SelectionRecord } from '../state/selection-record.js';
import { NONE, ROOT } from '../state/store.js';
import type { TreeItemId } from '../types.js';
import type { TreeContext } from './context.js';
import type { ViewportController } from './viewport.js';

/** Reads `1,3`, a JSON array or an array. */
export function parseValue(value: unknown): TreeItemId[] {
  if (typeof value === 'number') return [value];
  if (typeof value !== 'string') return requireIds(value, 'value');
  if (value.trim().startsWith('[')) return requireIds(parseJson('value', value), 'value');
  return value
    .split(',')
    .map((id) => id.trim())
    .filter(Boolean);
}

/** Gives a form the tree's selection, one entry for each id, and its validity. */
export class FormValueController implements ReactiveController {
  readonly internals: ElementInternals;
  customMessage = '';

  readonly #context: TreeContext;
  readonly #viewport: ViewportController;
  #isResetting = false;
  #submitted: { name?: string; selected?: SelectionRecord } = {};

  constructor(context: TreeContext, viewport: ViewportController) {
    (this.#context = context).host.addController(this);
    this.#viewport = viewport;
    this.internals = context.host.attachInternals();
    // A `<label>` clicks its field, but focuses only one that is focusable itself.
    context.host.addEventListener('click', (event) => {
      if (event.composedPath()[0] === context.host) context.host.focus();
    });
  }

  /** The text of the `<label>`s that are for the tree. */
  get labelText(): string {
    return [...this.internals.labels].map((label) => label.textContent?.trim()).join(' ');
  }

  hostUpdated(): void {
    this.sync();
  }

  selectionChanged(isAssigned: boolean): void {
    const { host } = this.#context;
    if (host.hasUpdated) this.sync();
    // A native field says so too, and forms and wizards listen for that.
    if (isAssigned || !host.name || this.#isResetting) return;
    reportEdit(host);
  }

  /** Goes back to the `value` attribute and the items that say `selected`. */
  reset(): void {
    const { host, errors, updates } = this.#context;
    this.#isResetting = true;
    updates.change((state) =>
      errors.attempt('value', () => {
        const { store, order } = state;
        const preselected = store.idsOf([...order.all.filter((it) => store.items[it].selected)]);
        // An id that was removed, or that no load can bring, must not be submitted.
        const mayCome = (id: TreeItemId): boolean =>
          (store.hasLazy || store.size === 1) && store.byId.get(id) === ROOT;
        const ids = parseValue(host.defaultValue ?? '').filter(
          (id) => store.find(id) !== NONE || mayCome(id),
        );
        setSelectedIds(state, ids.concat(preselected));
      }),
    );
    this.#isResetting = false;
  }

  /** Brings the form's view of the tree up to date, and returns the internals that hold it. */
  sync(): ElementInternals {
    const { host, updates, texts } = this.#context;
    const { name } = host;
    const { selected } = updates;
    if (name !== this.#submitted.name || (name && selected !== this.#submitted.selected)) {
      this.#submitted = { name, selected };
      const entries = new FormData();
      if (name) for (const id of selected.ids) entries.append(name, String(id));
      this.internals.setFormValue(entries);
    }
    const valueMissing = host.required && selected.count === 0;
    const message =
      this.customMessage ||
      (valueMissing ? texts.text('tree.required', {}, host.requiredMessage) : '');
    const box = this.#viewport.box.value;
    const flags = { valueMissing, customError: !!this.customMessage };
    this.internals.setValidity(flags, message, box && host.contains(box) ? box : undefined);
    return this.internals;
  }
}
