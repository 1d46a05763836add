// The edits that were not saved, each with what the person can do about it.
import { html, nothing, type TemplateResult } from 'lit';
import { keyedList } from '../../../core/element/keyed-list.js';
import type { Failure } from '../../../core/saving/failure.js';
import { isSameValue } from '../../../core/values/value-type.js';
import type { TreeCore } from '../runtime/core.js';
import type { FeatureHost } from '../runtime/feature.js';
import { currentRows, type SaveEntry } from '../saving/edits.js';
import type { TreeChange, TreeItem } from '../types.js';
import type { InlineEditor } from './inline-editor.js';

const TEXTS = {
  refused: 'tree.not-saved',
  conflict: 'save.conflict',
  'signed-out': 'save.signed-out',
  unknown: 'tree.unknown-outcome',
} as const;

/** How many items an entry names. */
const MAX_NAMED = 3;

export function messageFor({ texts }: TreeCore, { outcome, reason }: Failure): string {
  return (outcome !== 'signed-out' && reason) || texts.text(TEXTS[outcome]);
}

export function renderSignIn(
  { settings, texts }: TreeCore,
  { outcome, signInUrl }: Failure,
): unknown {
  if (outcome !== 'signed-out' || !signInUrl) return nothing;
  // prettier-ignore
  return html`<a class=${settings.partClasses.signIn} href=${signInUrl} target="_blank" rel="noopener">${texts.text('save.sign-in')}</a>`;
}

/** An editor whose row is not among the rows. */
export function renderStranded(editor: InlineEditor, label: string): TemplateResult {
  return html`<div data-part="stranded"><span dir="auto">${label}</span>${editor.render()}</div>`;
}

/** The field of a change that the server holds another value for, or else its first. */
function fieldIn(
  { from, to }: TreeChange,
  row: TreeItem,
): [key: string | undefined, value: unknown] {
  const fields = Object.entries(to!.fields ?? {});
  const differs = ([key]: [string, unknown]): boolean =>
    key in row && row[key] !== from!.fields![key];
  return fields.find(differs) ?? fields[0] ?? [undefined, to!.label];
}

/** By the text of its id, the fields of each row that someone else has changed first. */
function disputedIn({ state }: FeatureHost, { job, failure }: SaveEntry): Map<string, string[]> {
  const rows = new Map(
    currentRows(failure!)?.map((row) => [String(row[state.store.keys.id]), row]),
  );
  const listed = (job.sent?.changes ?? []).filter(({ id }) => rows.has(String(id)));
  const fieldsBy = (
    isDisputed: (theirs: unknown, seen: unknown) => boolean,
  ): [string, string[]][] =>
    listed.flatMap(({ id, from }) => {
      const keys = Object.entries(from?.fields ?? {})
        .filter(([key, seen]) => isDisputed(rows.get(String(id))![key], seen))
        .map(([key]) => key);
      return keys.length > 0 ? [[String(id), keys]] : [];
    });
  const differing = fieldsBy((theirs, seen) => theirs !== undefined && !isSameValue(theirs, seen));
  // A server that goes by a row's version may dispute values that are the same.
  return new Map(differing.length > 0 ? differing : fieldsBy(() => true));
}

/** What an entry is about, such as "Tea, Price". */
function subjectOf(tree: FeatureHost, { job }: SaveEntry, changes: readonly TreeChange[]): string {
  const { cell } = job.request;
  const { store, columns } = tree.state;
  const labels = changes.slice(0, MAX_NAMED).map(({ from, to }) => (from ?? to)!.label);
  if (cell && labels.length === 0)
    labels.push(...store.findAll([cell.id]).map((node) => store.label(node)));
  const name = job.action?.name;
  const verb =
    name === 'undo' || name === 'redo' || name === 'remove' || name === 'create' ? name : undefined;
  const what = verb
    ? tree.texts.text(`tree.${verb}`, {}, tree.settings[`${verb}Label`])
    : columns.find(({ key }) => key === cell?.key)?.label;
  const items = labels.join(', ') + (changes.length > MAX_NAMED ? ', …' : '');
  return [items, what].filter(Boolean).join(' · ');
}

/** The person's value and the server's, after a conflict over one field. */
function renderValues(tree: FeatureHost, { job, failure }: SaveEntry, change: TreeChange): unknown {
  const { id, op } = change;
  const { store, columns } = tree.state;
  if (op !== 'update' || failure!.outcome !== 'conflict') return nothing;
  const sent = currentRows(failure!)?.find((row) => String(row[store.keys.id]) === String(id));
  const row = sent ?? (job.isAtHome ? store.items[store.find(id)] : undefined);
  if (!row) return nothing;
  const [key, mine] = fieldIn(change, row);
  const field = key ?? store.keys.label;
  if (!(field in row)) return nothing;
  const text = (value: unknown): string =>
    tree.content.text(
      columns.find((it) => it.key === key),
      value,
    ) || '–';
  // prettier-ignore
  return html`<span data-part="values"><span>${tree.texts.text('tree.yours')} <bdi>${text(mine)}</bdi></span>
    <span>${tree.texts.text('tree.theirs')} <bdi>${text(row[field])}</bdi></span></span>`;
}

/** An editor that lost the focus would save its text, which the person may be about to give up. */
const keepFocus = (event: Event): void => event.preventDefault();

export function problemButton(
  { settings, focus }: FeatureHost,
  name: string,
  label: string,
  act: () => unknown,
): TemplateResult {
  const onClick = ({ currentTarget, detail }: MouseEvent): void => {
    // By the second click of a double click, the next entry's button may lie under the pointer.
    if (detail > 1) return;
    if (!focus.isWithin || (currentTarget as Element).matches(':focus'))
      focus.take({ scroll: false });
    act();
  };
  // prettier-ignore
  return html`<button class=${name} type="button" form="" ?disabled=${settings.isDisabled} @mousedown=${keepFocus} @click=${onClick}>${label}</button>`;
}

function renderProblem(tree: FeatureHost, entry: SaveEntry): TemplateResult {
  const { settings, texts, edits } = tree;
  const classes = settings.partClasses;
  const failure = entry.failure!;
  const { editor, cell, cells } = entry.job.request;
  const isStep = !!entry.job.action?.step;

  const button = (name: string, label: string, act: () => unknown): TemplateResult =>
    problemButton(tree, name, label, act);
  const retry = (): unknown => (editor?.isRetyped ? editor.flush() : edits.retry(entry));
  const giveUp = (): void => edits.giveUp(entry);
  const disputed = disputedIn(tree, entry);
  function useTheirs(): void {
    giveUp();
    if (disputed.size > 0)
      entry.job.request.saveOnly?.((id, key) => !disputed.get(String(id))?.includes(key));
  }
  const canRetry =
    failure.outcome !== 'refused' || entry.job.isOpenEnded || editor || cell || cells;
  const buttons = currentRows(failure)
    ? [
        button(classes.keepMine, texts.text('tree.keep-mine'), retry),
        button(classes.useTheirs, texts.text('tree.use-theirs'), useTheirs),
      ]
    : [
        canRetry
          ? button(classes.retry, texts.text('save.try-again', {}, settings.retryLabel), retry)
          : nothing,
        button(classes.discard, texts.text(isStep ? 'tree.skip' : 'save.discard'), giveUp),
      ];
  const all = entry.job.sent?.changes ?? [];
  const changes = disputed.size > 0 ? all.filter(({ id }) => disputed.has(String(id))) : all;
  const values = changes[0] ? renderValues(tree, entry, changes[0]) : nothing;
  return renderFailure(tree, subjectOf(tree, entry, changes), failure, buttons, values);
}

/** Something that was not saved: what it is about, why, and what the person can do. */
export function renderFailure(
  tree: TreeCore,
  subject: string,
  failure: Failure,
  buttons: unknown,
  values: unknown = nothing,
): TemplateResult {
  const classes = tree.settings.partClasses;
  const kind = failure.outcome === 'unknown' ? 'unexpected' : 'user';
  // prettier-ignore
  return html`<div class=${classes.problem} data-outcome=${failure.outcome}>
    <span data-part="subject" dir="auto">${subject}</span>
    <span class=${classes.error} role="alert" dir="auto" data-kind=${kind}>${messageFor(tree, failure)}</span>
    ${values}
    <span data-part="choices">${renderSignIn(tree, failure)}${buttons}</span>
  </div>`;
}

export function renderProblems(tree: FeatureHost): unknown {
  const { failed } = tree.edits;
  const problems = keyedList(
    failed,
    (entry) => entry,
    (entry) => renderProblem(tree, entry),
  );
  return failed.length > 0 ? html`<div data-part="problems">${problems}</div>` : nothing;
}
