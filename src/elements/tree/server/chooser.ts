import { counted } from '../../../core/element/localizer.js';
import type { TreeCore } from '../runtime/core.js';
import { anchorFor, commandFor, type Choice } from '../state/commands.js';
import { setRules } from '../state/effects.js';
import type { Need } from '../state/paging.js';
import type { SelectionChange } from '../state/selection.js';
import { NONE } from '../state/store.js';
import type { Origin, TreeUpdate } from '../state/transaction.js';
import type { TreeItemId } from '../types.js';
import { bring } from './bring.js';
import type { Connection } from './connection.js';
import { MAX_CHOICE, needsOfChoice, type ChoiceRefusal } from './state/needs.js';

/** The source of the message that says why a choice was not made. */
const CHOICE = 'choice';

interface Waiting {
  choice: Choice;
  /** The ids of its `node` and its `anchor`. */
  ids: TreeItemId[];
  origin: Origin;
}

/** Applies selection changes in order, each once the rows that it needs have loaded. */
export class Chooser {
  readonly #tree: TreeCore;
  readonly #connection: Connection;
  #queue: Waiting[] = [];
  /** The last change that this class made, so that `update` can tell it from others. */
  #made: SelectionChange | undefined;

  constructor(tree: TreeCore, connection: Connection) {
    [this.#tree, this.#connection] = [tree, connection];
  }

  get isChoosing(): boolean {
    return this.#queue.length > 0;
  }

  get heldIds(): TreeItemId[] {
    return this.#queue.flatMap(({ ids }) => ids);
  }

  choose(given: Choice, origin: Origin): void {
    const tree = this.#tree;
    const { state } = tree;
    const choice =
      given.type === 'range' ? { ...given, anchor: anchorFor(state, given.node) } : given;
    const [node, anchor = node] =
      choice.type === 'all' ? [] : [choice.node, (choice as { anchor?: number }).anchor];
    const mustWait = this.isChoosing || (anchor !== undefined && !state.rows.isShown(anchor));
    const verdict = mustWait
      ? undefined
      : needsOfChoice(state, choice, this.#connection.pages.size);
    tree.errors.clear(CHOICE);
    if (Array.isArray(verdict) && verdict.length === 0)
      return void tree.dispatch({ origin, ...commandFor(state, choice) });

    const ids = node === undefined ? [] : state.store.idsOf([node, anchor!]);
    tree.dispatch({ origin, focus: node, anchor });
    // A listener of the last choice may start the next, and two loops must not share a queue.
    if (!this.isChoosing) this.#queue = [];
    const queue = this.#queue;
    if (queue.push({ choice, ids, origin }) === 1)
      void this.#connection.withQueryLocked(() => this.#work(queue));
  }

  /** A new selection takes the place of the choices that were waiting. */
  update(update: TreeUpdate): void {
    const { selection } = update.transaction;
    if (selection) this.#tree.errors.clear(CHOICE);
    if (setRules.isIn(update) || (selection?.replaces && selection !== this.#made))
      this.#queue = [];
  }

  /** The choice with its current node numbers, or `undefined` if its rows have gone. */
  #current(waiting: Waiting): Choice | undefined {
    const { state } = this.#tree;
    const [node, anchor] = waiting.ids.map((id) => state.store.find(id));
    const isLost = (it: number | undefined): boolean =>
      it === NONE || (it !== undefined && !state.rows.isShown(it));
    if (this.#queue[0] !== waiting || isLost(node) || isLost(anchor)) return undefined;
    return { ...waiting.choice, node, anchor } as Choice;
  }

  #verdictOn(waiting: Waiting): Need[] | ChoiceRefusal {
    const choice = this.#current(waiting);
    return choice ? needsOfChoice(this.#tree.state, choice, this.#connection.pages.size) : [];
  }

  async #work(queue: Waiting[]): Promise<void> {
    const tree = this.#tree;
    while (queue.length > 0 && queue === this.#queue) {
      const [waiting] = queue;
      // A sort may have put the start of a range on a page that is not held.
      const isPlaced = waiting.choice.type !== 'range' || (await this.#place(waiting.ids[1]));
      const isLoaded = await this.#connection.until(() => {
        const verdict = this.#verdictOn(waiting);
        return typeof verdict === 'string' ? [] : verdict;
      });
      const [choice, verdict] = [this.#current(waiting), this.#verdictOn(waiting)];
      if (isLoaded && verdict.length > 0 && typeof verdict !== 'string') continue;
      queue.shift();
      if (!isPlaced) tree.errors.showUser(tree.texts.text('tree.page-failed'), CHOICE);
      if (!choice) continue;
      if (typeof verdict === 'string')
        tree.errors.showUser(tree.texts.text(`tree.${verdict}`, counted(MAX_CHOICE)), CHOICE);
      else if (!isLoaded) tree.errors.showUser(tree.texts.text('tree.page-failed'), CHOICE);
      else this.#make(choice, waiting.origin);
    }
  }

  #place(id: TreeItemId): Promise<boolean> {
    return bring(this.#tree, this.#connection, [id]).then(
      () => true,
      () => false,
    );
  }

  #make(choice: Choice, origin: Origin): void {
    // Apply only the selection. The focus was set when the choice was queued.
    this.#made = commandFor(this.#tree.state, choice).selection;
    this.#tree.dispatch({ origin, selection: this.#made });
  }
}
