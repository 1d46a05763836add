import { captureState, restoreState, takeWaitingState } from './live-state.js';
import { isMarker, mark, spanOf, type Markers, type Span } from './markers.js';
import { between, siblings } from './siblings.js';

const CHOSEN_RADIO = 'input[type="radio"]:checked';

/** A run of sibling nodes that is either in its place or parked in a `DocumentFragment`. */
export class RangeFragment {
  readonly #markers: Markers;
  readonly #fragment = new DocumentFragment();
  #parked = false;

  /**
   * Marks the nodes of a range, splitting text where the range ends inside it.
   * @throws {RangeError} If the range cuts through an element or another run.
   */
  constructor(range: AbstractRange | Span) {
    if (!(range instanceof Object && ('startContainer' in range || 'stop' in range))) {
      throw new TypeError('new RangeFragment() takes a Range.');
    }
    this.#markers = mark('stop' in range ? range : spanOf(range));
  }

  /** The run from `first` to `last`, both included. */
  static around(first: Node, last: Node = first): RangeFragment {
    const parent = first?.parentNode;
    if (!parent || siblings(first, last).at(-1) !== last) {
      throw new RangeError('RangeFragment.around() takes two siblings, the earlier one first.');
    }
    return new RangeFragment({ parent, first, stop: last.nextSibling });
  }

  /** The run of all the children of `parent`. */
  static contentsOf(parent: Node): RangeFragment {
    return new RangeFragment({ parent, first: parent.firstChild, stop: null });
  }

  /** Hides many runs at once, with one layout for them all. */
  static park(runs: Iterable<RangeFragment>): void {
    const shown = [...new Set(runs)].filter((run) => !run.#parked);
    const states = captureState(shown.flatMap((run) => run.#inPlace()));
    for (const run of shown) {
      run.#parked = true;
      for (const node of between(...run.#markers)) run.#fragment.appendChild(node);
    }
    restoreState(states);
  }

  /** Shows many runs at once. */
  static show(runs: Iterable<RangeFragment>): void {
    const parked = [...new Set(runs)].filter((run) => run.#parked);
    const radioRoots = new Set<ParentNode>();
    for (const run of parked) {
      run.#inPlace();
      if (!run.#fragment.querySelector(CHOSEN_RADIO)) continue;
      radioRoots.add(run.#markers[0].getRootNode() as ParentNode);
    }
    // Inserting a checked radio clears its group, so the choices made meanwhile are restored
    // afterwards.
    const chosen = [...radioRoots].flatMap((root) => [
      ...root.querySelectorAll<HTMLInputElement>(CHOSEN_RADIO),
    ]);
    for (const run of parked) {
      run.#parked = false;
      run.#markers[0].after(run.#fragment);
    }
    for (const radio of chosen) radio.checked ||= true;
    restoreState(parked.flatMap((run) => takeWaitingState(run.#fragment)));
  }

  /** Whether the nodes are out of their place. */
  get parked(): boolean {
    return this.#parked;
  }

  /** The run's nodes, shown or parked. */
  get nodes(): Node[] {
    const nodes = [...this.#fragment.childNodes, ...between(...this.#markers)];
    return nodes.filter((node) => !isMarker(node));
  }

  /** Hides the nodes, and returns the fragment that holds them. */
  toFragment(): DocumentFragment {
    RangeFragment.park([this]);
    return this.#fragment;
  }

  /**
   * Puts the same nodes back, and returns a range over them.
   * @throws {RangeError} If their place has been destroyed. They stay parked.
   */
  toRange(): Range {
    this.#inPlace();
    RangeFragment.show([this]);
    const range = new Range();
    range.setStartAfter(this.#markers[0]);
    range.setEndBefore(this.#markers[1]);
    return range;
  }

  /** Shows the nodes and removes the markers. */
  dispose(): void {
    RangeFragment.show([this]);
    for (const marker of this.#markers) marker.remove();
  }

  /** What lies between the markers, which must still stand together. */
  #inPlace(): Node[] {
    const nodes = siblings(...this.#markers);
    if (nodes.pop() !== this.#markers[1]) {
      throw new RangeError('The place of this RangeFragment is gone: its markers were removed.');
    }
    return nodes.slice(1);
  }
}
