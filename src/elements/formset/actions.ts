import { focusedElement } from '../../services/dom/live-state.js';
import type { ErrorPart } from '../../core/element/error-part.js';
import { GuardedActions } from '../../core/element/guarded-actions.js';
import { fieldsIn } from '../../core/form/fields.js';
import type { FormsetHost } from './host.js';
import { isRemovable } from './removal.js';
import type { Row } from './row.js';
import type { FormsetRows } from './rows.js';

/** What the events of adding, removing and undoing carry. */
export interface RowDetail {
  row: HTMLElement;
  /** Its position among the live rows: the one that it gets, or that it had if it is removed. */
  index: number;
}

/** What `cleat-before-row-move` and `cleat-row-move` carry. */
export interface RowMoveDetail extends RowDetail {
  from: number;
}

const STATUS = { add: 'added', remove: 'removed', move: 'moved', undo: 'restored' } as const;

interface Change {
  name: keyof typeof STATUS;
  row: Row;
  index: number;
  from?: number;
  /** Asked before the guards and after them, since the rows may change while one waits. */
  isPossible(): boolean;
  apply(): void;
}

/** Focuses a row's first field, or failing that its first button. */
function focusRow({ element }: Row): boolean {
  return [...fieldsIn(element), ...element.querySelectorAll('button')].some((control) => {
    control.focus();
    return control.contains((element.getRootNode() as Document).activeElement);
  });
}

/** Runs a formset's guarded actions, and says where focus goes after each. */
export class Actions {
  /** What happened last, for the status line. */
  status: { key: (typeof STATUS)[Change['name']]; number: number } | undefined;
  readonly guards: GuardedActions;
  readonly #host: FormsetHost;

  constructor(host: FormsetHost, errors: ErrorPart) {
    this.#host = host;
    this.guards = new GuardedActions(host, errors);
  }

  add(rows: FormsetRows): Promise<boolean> {
    const row = rows.create();
    return this.#run(rows, {
      name: 'add',
      row,
      index: rows.list.live.length,
      isPossible: () => rows.hasRoom,
      apply: () => rows.list.add(row),
    });
  }

  remove(rows: FormsetRows, row: Row): Promise<boolean> {
    const { list } = rows;
    return this.#run(rows, {
      name: 'remove',
      row,
      index: list.live.indexOf(row),
      isPossible: () => rows.isAboveMin && list.live.includes(row) && isRemovable(row, rows.setup),
      apply: () => list.remove(row),
    });
  }

  move(rows: FormsetRows, row: Row, index: number): Promise<boolean> {
    const { list } = rows;
    return this.#run(rows, {
      name: 'move',
      row,
      index,
      from: list.live.indexOf(row),
      isPossible: () => list.live.includes(row) && (list.live[index] ?? row) !== row,
      apply: () => list.move(row, index),
    });
  }

  undo(rows: FormsetRows): Promise<boolean> {
    const { list } = rows;
    const row = list.lastRemoved!;
    return this.#run(rows, {
      name: 'undo',
      row,
      index: list.all.filter((it) => it === row || !it.isRemoved).indexOf(row),
      isPossible: () => !!row && rows.hasRoom && list.lastRemoved === row,
      apply: () => list.undo(),
    });
  }

  async #run(rows: FormsetRows, change: Change): Promise<boolean> {
    const { name, row, index, from, isPossible } = change;
    const host = this.#host;
    const perform = (): boolean => {
      host.catchUp();
      if (!isPossible()) return false;
      const focused = focusedElement();
      change.apply();
      rows.commit([row]);
      this.status = { key: STATUS[name], number: index + 1 };
      host.drawNow();
      this.#placeFocus(rows, change, focused);
      // Fire `change` as a native field does, because running totals and wizards listen for it.
      host.dispatchEvent(new Event('change', { bubbles: true }));
      return true;
    };
    if (!isPossible()) return false;
    const detail = { row: row.element, index, ...(name === 'move' && { from }) };
    return this.guards.run({ name: `row-${name}`, detail, perform });
  }

  #placeFocus({ list }: FormsetRows, { name, row, index }: Change, focused?: HTMLElement): void {
    // A row keeps focus as it moves, unless the button that moved it has reached the end.
    if (name === 'move' && !focused?.matches(':disabled')) return;
    const { live } = list;
    const target = name === 'remove' ? (live[index] ?? live.at(-1)) : row;
    if (target && focusRow(target)) return;
    this.#host.querySelector<HTMLElement>(':scope > [slot=buttons] > button')?.focus();
  }
}
