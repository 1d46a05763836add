import type { ReactiveController, ReactiveElement } from 'lit';
import { isSameList } from '../../../core/element/same-list.js';
import type { TreeItemId } from '../types.js';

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
  /** Where the browser points when it reports a problem. */
  anchor: HTMLElement | undefined;
}

/** Puts `values` in the place of one entry, and keeps the order of the rest. */
function swapEntry(data: FormData, name: string, old: string, values: readonly unknown[]): void {
  const entries = [...data];
  if (!entries.some(([key, value]) => key === name && value === old)) return;
  for (const key of new Set(data.keys())) data.delete(key);
  for (const [key, value] of entries) {
    if (key !== name || value !== old) data.append(key, value);
    else for (const each of values) data.append(name, String(each));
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
  #submitted: { field: FieldState; basis: unknown[] } | undefined;

  constructor(host: ReactiveElement, read: () => FieldState) {
    (this.#host = host).addController(this);
    this.internals = host.attachInternals();
    this.#read = read;
  }

  /** Brings the form's view of the field up to date. */
  sync(): ElementInternals {
    const field = this.#read();
    const { missing, doubt, anchor } = field;
    const custom = this.#customMessage;
    this.#setValue(field);
    const flags = { valueMissing: !!missing, badInput: !!doubt, customError: !!custom };
    this.internals.setValidity(flags, custom || doubt || missing, anchor);
    return this.internals;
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
    if (this.#host.isConnected) addEventListener('pagehide', this.#onPageHide);
  }

  hostDisconnected(): void {
    removeEventListener('pagehide', this.#onPageHide);
  }

  #setValue(field: FieldState, isLeaving = false): void {
    const { name, values, isLarge } = field;
    const basis = [name, this.isEdited, ...field.basis];
    if (!isLeaving && isSameList(this.#submitted?.basis ?? [], basis)) return;
    this.#submitted = { field, basis };
    const entries = new FormData();
    for (const value of !name ? [] : values.count > MANY ? [this.#standIn] : values.ids)
      entries.append(name, String(value));
    const isKept = this.isEdited && (isLeaving || !isLarge);
    this.internals.setFormValue(entries, isKept ? JSON.stringify(field.forBack()) : UNTOUCHED);
  }

  readonly #onPageHide = (): void => this.#setValue(this.#read(), true);

  readonly #onFormData = ({ formData }: FormDataEvent): void => {
    const field = this.#submitted?.field;
    if (field && field.values.count > MANY)
      swapEntry(formData, field.name, this.#standIn, field.values.ids);
  };
}
