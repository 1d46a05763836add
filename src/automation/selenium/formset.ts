import type { WebElement } from 'selenium-webdriver';
import { formsetHooks as hooks } from '../../core/hooks/formset.js';
import { FieldsHarness, type FieldValues } from './fields.js';

/** Defines `row`, the one at the position that `argument` gives, and `inRow`, which skips nested rows. */
const rowAt = (argument: string): string => `
  const { rows } = host;
  const row = rows[${argument}];
  if (!row) return instead('Its rows number ' + rows.length + '.');
  const inRow = (selector) =>
    [...row.querySelectorAll(selector)].filter((it) => it.closest('[data-cleat-row], cleat-formset') === row);`;

/** A short name is what follows the row's index, or with nothing there what comes before it. */
const ROW_FIELDS = `${rowAt('args[2]')}
  const names = Object.keys(host.values[args[2]]);
  const plain = (name) => name.replace(/\\[\\]$/, '').split(/[-.[\\]]+/).filter(Boolean).join(' ');
  const named = (name) => {
    const { index } = row.dataset;
    const endings = [index + ' ' + plain(name), plain(name) + ' ' + index];
    return inRow('[name]').filter((it) => {
      const full = it.getAttribute('name');
      return full === name || endings.some((ending) => (' ' + plain(full)).endsWith(' ' + ending));
    });
  };`;

const BUTTON = `${rowAt('args[0]')}
  const button = inRow('[data-cleat-action=' + args[1] + ']').find(isShown);
  return !button ? instead('That row has none.') : button.disabled ? instead('It is disabled.') : found(button);`;

/** Drives a `<cleat-formset>`. An `index` is a position among the live rows, from 0. */
export class FormsetHarness extends FieldsHarness {
  static readonly tag = 'cleat-formset';

  /** The rows that are not removed, in order. */
  rows(): Promise<WebElement[]> {
    return this.read('host.rows');
  }

  /** The typed values of each of those rows, by short name. */
  values(): Promise<Record<string, unknown>[]> {
    return this.read('host.values');
  }

  /** Clicks Add, fills the new row by short name, such as `{ qty: 2 }`, and returns that row. */
  async add(values: FieldValues = {}): Promise<WebElement> {
    const index = await this.read<number>('host.rows.length');
    await this.click([hooks.add]);
    const row = await this.seek<WebElement>(
      'the new row',
      `${rowAt('args[0]')} return found(row);`,
      index,
    );
    await this.fill(index, values);
    return row;
  }

  /** Gives a row's fields their values, by short name. */
  fill(index: number, values: FieldValues): Promise<void> {
    return this.fillFields(values, ROW_FIELDS, index);
  }

  remove(index: number): Promise<void> {
    return this.#press(index, 'remove');
  }

  /** Clicks the row's `up` button. */
  moveUp(index: number): Promise<void> {
    return this.#press(index, 'up');
  }

  /** Clicks the row's `down` button. */
  moveDown(index: number): Promise<void> {
    return this.#press(index, 'down');
  }

  undo(): Promise<void> {
    return this.click([hooks.undo]);
  }

  /** The text of the status line. */
  status(): Promise<string> {
    return this.read('textOf(own(args[0])[0])', hooks.status);
  }

  async #press(index: number, action: string): Promise<void> {
    const what = `the "${action}" button of row ${index}`;
    const button = await this.seek<WebElement>(what, BUTTON, index, action);
    await this.act(`click ${what}`, () => button.click());
  }
}
