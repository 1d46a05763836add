import { html, nothing, type ReactiveController, type ReactiveElement } from 'lit';
import { internalsOf } from '../../../core/element/internals.js';
import { isSameList } from '../../../core/element/same-list.js';
import { isSimulated } from '../../../services/dom/platform.js';
import type { TreeItemId, TreeSubmitAs } from '../types.js';
import { controlsOf, entryCounts, lossIn } from './entry-limits.js';
import { JQueryTwin } from './jquery-twin.js';

/**
 * Giving the browser more entries than this would slow down every tick. Above it, the browser gets
 * one placeholder, which is replaced with the real entries when the form is read.
 */
export const MANY = 500;
/** What the browser keeps for Back while the value is still the page's own. */
const UNTOUCHED = 'null';

/** What a form must know of a field that holds ids. */
export interface FieldState {
  name: string;
  submitAs: TreeSubmitAs;
  /** What to submit. The ids are read only if there are few, or when the form is read. */
  values: { readonly count: number; readonly ids: readonly TreeItemId[] };
  /** What `values` and `forBack` follow from, to tell when they have changed. */
  basis: readonly unknown[];
  /** What Back needs to bring the choice back, as JSON. */
  forBack(): object;
  /** Whether `forBack` is so slow that it must wait until the page is left. */
  isLarge: boolean;
  /** The message, if the field is required and empty. */
  missing: string;
  /** Why it is not yet known what the field holds, if it is not. */
  doubt: string;
  /** The message, if a server would lose some of the entries. */
  tooMany(): string;
  /** Where the browser points when it reports a problem. */
  anchor: HTMLElement | undefined;
}

/** The values of a field's entries. An empty tree select has the id `''`. */
export function entriesFor(ids: readonly TreeItemId[], submitAs?: string): string[] {
  const texts = ids.map(String);
  return submitAs === 'json' ? [JSON.stringify(texts.filter(Boolean))] : texts;
}

/** Puts `values` in the place of one entry, and keeps the order of the rest. */
function swapEntry(data: FormData, name: string, old: string, values: readonly string[]): void {
  const entries = [...data];
  if (!entries.some(([key, value]) => key === name && value === old)) return;
  for (const key of new Set(data.keys())) data.delete(key);
  for (const [key, value] of entries) {
    if (key !== name || value !== old) data.append(key, value);
    else for (const each of values) data.append(name, each);
  }
}

/** Makes a tree or a tree select a form field: its entries, its validity, and what Back restores. */
export class FormField implements ReactiveController {
  readonly internals: ElementInternals;
  /** Whether a person has changed the value. Only then does Back restore it. */
  isEdited = false;
  /** It is off for a tree inside another field, which is the one that Back restores. */
  keepsForBack = true;

  readonly #host: ReactiveElement;
  readonly #read: () => FieldState;
  readonly #standIn = `cleat-tree-${Math.random()}`;
  #customMessage = '';
  #form: HTMLFormElement | null = null;
  #twin: JQueryTwin | undefined;
  #loss: string | undefined;
  #submitted: { field: FieldState; basis: unknown[] } | undefined;

  constructor(host: ReactiveElement, read: () => FieldState) {
    (this.#host = host).addController(this);
    this.internals = internalsOf(host);
    this.#read = read;
  }

  /** Brings the form's view of the field up to date. */
  sync(): ElementInternals {
    const field = this.#read();
    const { missing, doubt, anchor } = field;
    const custom = this.#customMessage;
    this.#setValue(field);
    const tooMany = this.#wouldLose(field) ? field.tooMany() : '';
    this.internals.setValidity(
      {
        valueMissing: !!missing,
        badInput: !!doubt,
        rangeOverflow: !!tooMany,
        customError: !!custom,
      },
      custom || doubt || missing || tooMany,
      anchor,
    );
    return this.internals;
  }

  /** What stands for the field among its parts, for code that knows only native fields. */
  render(): unknown {
    const { name } = this.#read();
    if (!name) return nothing;
    const entries = (): string[] => entriesFor(this.#read().values.ids, this.#read().submitAs);
    if (isSimulated) {
      const values = this.internals.willValidate ? entries() : [];
      return values.map((value) => html`<input type="hidden" name=${name} value=${value} />`);
    }
    return (this.#twin ??= new JQueryTwin(this.#host, () => this.#read().name, entries)).input;
  }

  /** Returns whether the message is another than before. */
  setCustomValidity(message: string): boolean {
    const isNew = String(message) !== this.#customMessage;
    this.#customMessage = String(message);
    this.sync();
    return isNew;
  }

  /** Takes what the browser kept for Back. Returns what `forBack` gave, if a person had chosen. */
  restore<Saved>(saved: unknown): Saved | undefined {
    // The browser has put back the entries that it kept, which may be out of date.
    this.#submitted = undefined;
    if (!this.keepsForBack || typeof saved !== 'string' || saved[0] !== '{') return undefined;
    this.isEdited = true;
    return JSON.parse(saved) as Saved;
  }

  useForm(form: HTMLFormElement | null): void {
    this.#form?.removeEventListener('formdata', this.#onFormData, true);
    (this.#form = form)?.addEventListener('formdata', this.#onFormData, true);
  }

  hostUpdated(): void {
    this.sync();
    if (!this.#host.isConnected) return;
    addEventListener('pagehide', this.#onLeave);
    // WebKit stores a form's state before `pagehide`.
    if (this.isEdited && this.#submitted?.field.isLarge)
      addEventListener('beforeunload', this.#onLeave);
  }

  hostDisconnected(): void {
    removeEventListener('pagehide', this.#onLeave);
    removeEventListener('beforeunload', this.#onLeave);
  }

  /** Whether a server would drop some of the entries. The console says what to do about it. */
  #wouldLose({ name, submitAs, values }: FieldState): boolean {
    const host = this.#host;
    const count = submitAs === 'json' ? 1 : values.count;
    const { form } = this.internals;
    if (name && form && count !== entryCounts.get(host)) {
      entryCounts.set(host, count);
      // The limit is on the whole form.
      for (const other of controlsOf(form) as ReactiveElement[])
        if (other !== host && entryCounts.get(other)! > 1) other.requestUpdate();
    }
    const isChecked = name && count > 1 && submitAs !== 'entries';
    const loss = isChecked ? lossIn(form, name) : undefined;
    if (loss && loss !== this.#loss) console.warn(`Cleat: ${loss}`);
    this.#loss = loss ?? this.#loss;
    return !!loss;
  }

  #setValue(field: FieldState, isLeaving = false): void {
    const { name, submitAs, values, isLarge } = field;
    const basis = [name, submitAs, this.isEdited, ...field.basis];
    if (!isLeaving && isSameList(this.#submitted?.basis ?? [], basis)) return;
    this.#submitted = { field, basis };
    const entries = new FormData();
    if (name && values.count > MANY) entries.append(name, this.#standIn);
    else if (name)
      for (const value of entriesFor(values.ids, submitAs)) entries.append(name, value);
    const isKept = this.isEdited && (isLeaving || !isLarge);
    this.internals.setFormValue(entries, isKept ? JSON.stringify(field.forBack()) : UNTOUCHED);
  }

  readonly #onLeave = (): void => this.#setValue(this.#read(), true);

  readonly #onFormData = ({ formData }: FormDataEvent): void => {
    const field = this.#submitted?.field;
    if (field && field.values.count > MANY)
      swapEntry(formData, field.name, this.#standIn, entriesFor(field.values.ids, field.submitAs));
  };
}
