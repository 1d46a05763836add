// What is known of each field beyond its value: what the server rendered, and whether it was edited.
import { isSameList } from '../element/same-list.js';
import { isCheckable, isCustom, isPassword, noteVisible, typeOf, type Field } from './fields.js';
import { entriesOf } from './values.js';

interface FieldState {
  rendered: readonly string[];
  /** What it held when it was last looked at. */
  seen: readonly string[];
  isEdited: boolean;
  /** What its `data-cleat-value` last gave it. */
  computed?: readonly string[];
  /**
   * The watchers that were told of the last edit. A wizard and the dialog around it each have one.
   */
  told?: WeakSet<object>;
}

const states = new WeakMap<Field, FieldState>();

/** A field's entries as texts that can be compared. */
export const textsOf = (field: Field): string[] =>
  entriesOf(field).map((it) =>
    typeof it === 'string' ? it : `${it.name} ${it.size} ${it.lastModified}`,
  );

/**
 * Whether a field keeps a default value. A hidden input's attribute follows its value, and a custom
 * element may have none.
 */
const hasDefault = (field: Field): boolean =>
  !isCustom(field) && !['hidden', 'file'].includes(typeOf(field));

/** What the markup says that a native field holds, or `undefined` if it says nothing. */
function writtenIn(field: Field): string[] | undefined {
  if (isCheckable(field)) return field.hasAttribute('checked') ? [String(field.value)] : undefined;
  if (field instanceof HTMLSelectElement) {
    const chosen = [...field.options].filter((option) => option.defaultSelected);
    if (chosen.length === 0) return undefined;
    return chosen.slice(field.multiple ? 0 : -1).flatMap((it) => (it.disabled ? [] : it.value));
  }
  const { defaultValue, value } = field as HTMLInputElement;
  if (!defaultValue) return undefined;
  return defaultValue === value ? [value] : defaultsOf(field);
}

/**
 * Resets a copy and reads it, because browsers normalise a default: its line ends, or a number out
 * of range.
 */
function defaultsOf(field: Field): string[] {
  const form = document.createElement('form');
  const copy = form.appendChild(field.cloneNode(true) as Field);
  copy.removeAttribute('form');
  HTMLFormElement.prototype.reset.call(form);
  return textsOf(copy);
}

export const wasTypedIn = (field: Field): boolean =>
  field.matches(':is(:focus, :user-valid, :user-invalid)');

function readRendered(field: Field, now: readonly string[]): readonly string[] {
  if (!hasDefault(field)) return now;
  // With no default in the markup, a framework set the value, unless someone typed before Cleat
  // loaded.
  return writtenIn(field) ?? (wasTypedIn(field) ? defaultsOf(field) : now);
}

function stateOf(field: Field): FieldState {
  let state = states.get(field);
  if (!state) {
    const seen = textsOf(field);
    states.set(field, (state = { rendered: readRendered(field, seen), seen, isEdited: false }));
  }
  return state;
}

/** Records a field's first state, before a widget or a person changes it. */
export function trackField(field: Field): void {
  isPassword(field);
  noteVisible(field);
  stateOf(field);
}

/** Treats a field's current value as the one that the server rendered. */
export function resetBaseline(field: Field): void {
  const seen = textsOf(field);
  states.set(field, { rendered: seen, seen, isEdited: false });
}

/** If a script has set a field with no event, treats that as what the server rendered. */
export function takeAsRendered(field: Field): void {
  if (!isSameList(stateOf(field).seen, textsOf(field))) resetBaseline(field);
}

/** Forgets a field whose markup a morph has rewritten, so that it is read again. */
export function forgetField(field: Field): void {
  states.delete(field);
}

/** The entries that the server gave a field. */
export function renderedOf(field: Field): readonly string[] {
  const state = stateOf(field);
  if (state.isEdited) return state.rendered;
  const now = textsOf(field);
  if (isSameList(now, state.rendered)) return state.rendered;
  // Options that arrive late, a morph and a tree's items all change a field that nobody has edited.
  if (!hasDefault(field) || isSameList(now, defaultsOf(field))) state.rendered = state.seen = now;
  return state.rendered;
}

/** Whether a field differs from what the server rendered. If so, it counts as edited from now on. */
export function isChanged(field: Field): boolean {
  const differs = !isSameList(renderedOf(field), textsOf(field));
  if (differs) stateOf(field).isEdited = true;
  return differs;
}

/** Records that a field holds what its expression gives. That follows from other answers, and is none itself. */
export function noteComputed(field: Field): void {
  const state = stateOf(field);
  state.computed = state.seen = textsOf(field);
}

/** Records what a field's expression gives, while the field holds something else. */
export function noteOverridden(field: Field, computed: string): void {
  Object.assign(stateOf(field), { computed: [computed], isEdited: true });
}

export const isOverridden = (field: Field): boolean =>
  !!stateOf(field).computed && !isComputed(field);

export function isComputed(field: Field): boolean {
  const { computed } = stateOf(field);
  return !!computed && isSameList(computed, textsOf(field));
}

/** Whether a field holds another answer than the server rendered or last saved. */
export const differs = (field: Field): boolean =>
  !isSameList(renderedOf(field), textsOf(field)) && !isComputed(field);

export const isEdited = (field: Field): boolean => stateOf(field).isEdited;

/** Whether a field has been edited since `watcher` last asked. */
export function takeEdit(field: Field, watcher: object): boolean {
  const state = stateOf(field);
  if (noteWritten(field)) state.told = new WeakSet();
  if (!state.told || state.told.has(watcher)) return false;
  state.told.add(watcher);
  return true;
}

/** Records a field's value without reporting an edit. Returns whether it has changed. */
export function noteWritten(field: Field): boolean {
  const state = stateOf(field);
  const now = textsOf(field);
  if (isSameList(now, state.seen)) return false;
  state.seen = now;
  return (state.isEdited = true);
}
