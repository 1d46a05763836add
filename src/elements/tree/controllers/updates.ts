import type { ErrorPart } from '../../../core/element/error-part.js';
import { emit } from '../../../core/element/events.js';
import type { SelectionRecord } from '../state/selection-record.js';
import type { TreeState } from '../state/tree-state.js';
import type { CleatTree } from '../tree.js';
import type { TreeItemId } from '../types.js';

/** The ids are listed only for a listener that reads them. */
function selectionDetail(record: SelectionRecord): { readonly selectedIds: TreeItemId[] } {
  let copy: TreeItemId[] | undefined;
  return {
    get selectedIds() {
      return (copy ??= record.ids.slice());
    },
  };
}

interface Callbacks {
  /** Lets plain properties take effect before the assignments that depend on them. */
  beforeFlush(): void;
  onSelection(isAssigned: boolean): void;
}

/**
 * The two ways in which the state changes: an assignment, which fires nothing but errors, and a
 * change, which fires `cleat-selection-change` if it came to that.
 */
export class Updates {
  readonly #host: CleatTree;
  readonly #state: TreeState;
  readonly #errors: ErrorPart;
  readonly #callbacks: Callbacks;
  readonly #queue = new Map<string, () => void>();
  #isFlushing = false;
  #known: SelectionRecord;

  constructor(host: CleatTree, state: TreeState, errors: ErrorPart, callbacks: Callbacks) {
    this.#host = host;
    this.#state = state;
    this.#errors = errors;
    this.#callbacks = callbacks;
    this.#known = state.selected;
  }

  /** The selection, with every assignment so far applied. */
  get selected(): SelectionRecord {
    this.flush();
    return this.#known;
  }

  /**
   * Applies an assignment when the state is next needed, so that `items` may be set before the
   * `label-key` that it needs. What `apply` throws is bad input.
   */
  defer(property: string, apply: () => void): void {
    if (this.#queue.has(property)) this.flush();
    this.#queue.set(property, apply);
    this.#host.requestUpdate();
  }

  /** Like `defer`, but a tree on show takes it at once. `apply` returns whether anything changed. */
  assign(property: string, apply: () => boolean): void {
    if (!this.#host.hasUpdated) return this.defer(property, apply);
    this.#queue.set(property, () => apply() && this.#host.requestUpdate());
    this.flush();
  }

  flush(): void {
    if (this.#isFlushing) return;
    this.#isFlushing = true;
    try {
      this.#callbacks.beforeFlush();
      for (const [property, apply] of this.#queue) {
        this.#queue.delete(property);
        this.#errors.attempt(property, apply);
      }
    } finally {
      this.#isFlushing = false;
    }
    if (this.#readSelection()) this.#callbacks.onSelection(true);
  }

  /** Runs a command on the state, and returns its result. */
  change<Result>(command: (state: TreeState) => Result): Result {
    this.flush();
    const result = command(this.#state);
    this.#host.requestUpdate();
    if (this.#readSelection()) {
      this.#callbacks.onSelection(false);
      emit(this.#host, 'selection-change', selectionDetail(this.#known));
    }
    return result;
  }

  /** Returns whether the selection differs from when it was last read. */
  #readSelection(): boolean {
    const before = this.#known;
    this.#known = this.#state.selected;
    return this.#known !== before && !this.#known.equals(before);
  }
}
