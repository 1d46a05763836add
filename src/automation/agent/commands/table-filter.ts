import { tableHooks } from '../../../core/hooks/table.js';
import { treeHooks } from '../../../core/hooks/tree.js';
import { planField, textsOf, type Field } from '../field-plan.js';
import { Failure, found, instead } from '../outcome.js';
import type { CellValue, FieldValue } from '../protocol.js';
import { setField } from '../set-field.js';
import { partFor, type Table } from '../table-view.js';
import { clickAfresh } from '../tree-pointer.js';
import { press } from '../typing.js';
import { quoted, textOf } from '../wording.js';
import { openFromHeading } from './table-columns.js';
import { asTyped } from './tree-editing.js';

const DECIMAL = /^-?\d+\.\d+$/;

/** A bound may be a number in a string, as JSON carries money. */
function valueFor(field: Field, given: unknown): FieldValue {
  if (field.inputMode !== 'decimal') return given as FieldValue;
  return asTyped(field, DECIMAL.test(String(given)) ? Number(given) : (given as CellValue));
}

async function removeChip(table: Table, key: string): Promise<void> {
  const chip = await table.seek(`the column "${key}"`, () => {
    const chip = partFor(table, tableHooks.chip, key);
    const keys = table.host.view.columns.map((it) => it.key);
    return chip || keys.includes(key) ? found(chip) : instead(`Its columns are: ${quoted(keys)}.`);
  });
  if (chip) await clickAfresh(table, `the chip of "${key}"`, () => found(chip));
}

/** Makes a condition the filter of a column, through its heading. */
export async function where(
  table: Table,
  key: string,
  condition: Record<string, unknown> | null,
): Promise<void> {
  const parts = Object.entries(condition ?? {}).filter(([, value]) => value != null);
  if (
    typeof (condition ?? {}) !== 'object' ||
    textsOf((condition?.in ?? '') as FieldValue).length === 0
  ) {
    throw new Failure(
      `where() takes a condition such as { in: ["paid"] }, or null, not ${JSON.stringify(condition)}.`,
      'argument',
    );
  }
  await removeChip(table, key);
  if (parts.length === 0) return;

  const what = `the filter of "${key}"`;
  await openFromHeading(table, tableHooks.filterButton, key);
  const popup = await table.part([tableHooks.filterPopup]);
  const all = [...popup.querySelectorAll<Field>('[data-condition]')];
  const names = [...new Set(all.map(({ dataset }) => dataset.condition))];
  const [unknown] = parts.find(([name]) => !names.includes(name)) ?? [];
  if (unknown !== undefined) {
    await table.act(`close ${what}`, [press(popup, 'Escape')]);
    throw new Failure(
      `where() cannot give ${what} "${unknown}". It takes: ${quoted(names)}.`,
      'argument',
    );
  }
  for (const [name, given] of parts) {
    const fields = all.filter(({ dataset }) => dataset.condition === name);
    const value = valueFor(fields[0], given);
    const plan = await table.seek(what, () => planField({ fields, names: [] }, value));
    await setField(table, what, plan, textsOf(value));
    await table.settle();
  }
  await table.click(`Apply in ${what}`, () => found([...popup.querySelectorAll('button')].at(-1)!));
  const problem = popup.isConnected && popup.querySelector(`.${treeHooks.error}`);
  if (problem) throw new Failure(`Could not set ${what} in ${table.name}. ${textOf(problem)}`);
}
