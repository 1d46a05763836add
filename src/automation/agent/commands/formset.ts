import { formsetHooks as hooks } from '../../../core/hooks/formset.js';
import type { Field, NamedFields } from '../field-plan.js';
import { fill } from '../fill.js';
import { found, instead, type Outcome } from '../outcome.js';
import type { Call, FieldValues } from '../protocol.js';
import type { Subject } from '../subject.js';
import { isShown } from '../uncover.js';
import { textOfPart } from './common.js';

interface FormsetHost extends Element {
  rows: HTMLElement[];
  values: Record<string, unknown>[];
}

type Formset = Subject<FormsetHost>;

function lookAtRow<Value>(
  { host: { rows } }: Formset,
  index: number,
  look: (row: HTMLElement) => Outcome<Value>,
): Outcome<Value> {
  return rows[index] ? look(rows[index]) : instead(`Its rows number ${rows.length}.`);
}

/** Leaves out what is in the rows of a nested formset. */
const inRow = <Kind extends Element>(row: Element, selector: string): Kind[] =>
  [...row.querySelectorAll<Kind>(selector)].filter(
    (element) => element.closest('[data-cleat-row], cleat-formset') === row,
  );

const wordsOf = (name: string): string =>
  name
    .split(/[-.[\]]+/)
    .filter(Boolean)
    .join(' ');

/**
 * A short name is the part after the row's index, as in `lines-0-qty`, or else before it, as in
 * `qty[0]`.
 */
export function hasShortName(full: string, index: string | undefined, name: string): boolean {
  const endings = [` ${index} ${wordsOf(name)}`, ` ${wordsOf(name)} ${index}`];
  return full === name || endings.some((ending) => ` ${wordsOf(full)}`.endsWith(ending));
}

function rowFields(formset: Formset, position: number, name: string): Outcome<NamedFields> {
  return lookAtRow(formset, position, (row) => {
    const fields = inRow<Field>(row, '[name]').filter((field) =>
      hasShortName(field.getAttribute('name')!, row.dataset.index, name),
    );
    return found({ fields, names: Object.keys(formset.host.values[position]) });
  });
}

const rowCall = (method: string, index: number, values: FieldValues): Call => ({
  method,
  args: [index, values],
});

function fillRow(
  formset: Formset,
  method: string,
  index: number,
  values: FieldValues,
): Promise<void> {
  const named = (name: string): Outcome<NamedFields> => rowFields(formset, index, name);
  return fill(formset, values, named, (rest) => rowCall(method, index, rest));
}

/** The page may move a new row. If it has drawn all the rows afresh, the new one is the last. */
function newRowIndex(rows: HTMLElement[], before: Set<HTMLElement>): Outcome<number> {
  if (rows.length <= before.size) return instead(`Its rows number ${rows.length}.`);
  const added = rows.filter((row) => !before.has(row));
  return found(added.length === 1 ? rows.indexOf(added[0]) : before.size);
}

/** The second half of `add`, which may have to run on the next page. */
async function fillNewRow(formset: Formset, index: number, values: FieldValues): Promise<Element> {
  const newRow = (): Promise<Element> =>
    formset.seek('the new row', () => lookAtRow(formset, index, found));
  const row = await newRow();
  await fillRow(formset, 'fillNewRow', index, values);
  return row.isConnected ? row : newRow();
}

const isPressable = (button: Element): boolean =>
  button.checkVisibility({ visibilityProperty: true });

/** A row's buttons may show only while it has the pointer, or focus. */
async function revealButtons(formset: Formset, index: number, selector: string): Promise<void> {
  const row = await formset.read(({ rows }): HTMLElement | undefined => rows[index]);
  const isHidden = (): boolean => {
    const buttons = inRow(row!, selector);
    return buttons.length > 0 && !buttons.some(isPressable);
  };
  if (!row || !isHidden()) return;
  await formset.hover(`row ${index}`, row);
  if (isHidden()) inRow<Field>(row, 'input, select, textarea').find(isShown)?.focus();
}

async function clickInRow(formset: Formset, index: number, action: string): Promise<void> {
  const selector = `[data-cleat-action=${action}]`;
  await revealButtons(formset, index, selector);
  return formset.click(`the "${action}" button of row ${index}`, () =>
    lookAtRow(formset, index, (row) => {
      const button = inRow(row, selector).find(isPressable);
      if (!button) return instead('That row has none.');
      return button.matches(':disabled') ? instead('It is disabled.') : found(button);
    }),
  );
}

export const formsetCommands = {
  rows: (formset: Formset): Promise<Element[]> => formset.read(({ rows }) => [...rows]),
  values: (formset: Formset): Promise<unknown[]> => formset.read(({ values }) => values),
  status: (formset: Formset): Promise<string> =>
    formset.read(() => textOfPart(formset, hooks.status) ?? ''),

  async add(formset: Formset, given?: FieldValues | null): Promise<Element> {
    const values = given ?? {};
    const before = await formset.read(({ rows }) => new Set(rows));
    formset.run.afterPageLoad = rowCall('fillNewRow', before.size, values);
    await formset.clickPart([hooks.add]);
    const index = await formset.seek('the new row', () => newRowIndex(formset.host.rows, before));
    return fillNewRow(formset, index, values);
  },
  fillNewRow,

  fill: (formset: Formset, index: number, values: FieldValues): Promise<void> =>
    fillRow(formset, 'fill', index, values),
  remove: (formset: Formset, index: number): Promise<void> => clickInRow(formset, index, 'remove'),
  moveUp: (formset: Formset, index: number): Promise<void> => clickInRow(formset, index, 'up'),
  moveDown: (formset: Formset, index: number): Promise<void> => clickInRow(formset, index, 'down'),
  undo: (formset: Formset): Promise<void> => formset.clickPart([hooks.undo]),
};
