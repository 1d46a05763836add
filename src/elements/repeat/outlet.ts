import { moveAll } from '../../services/dom/live-state.js';
import { RangeFragment } from '../../services/dom/range-fragment.js';
import { siblings } from '../../services/dom/siblings.js';

const START = 'cleat-repeat';
const END = '/cleat-repeat';
const liveStarts = new WeakSet<Node>();

/** A clone or a page cache brings rows that no repeat owns any more. */
function discardCopies(target: Element): void {
  let isCopy = false;
  for (const node of [...target.childNodes]) {
    const mark = node instanceof Comment && node.data;
    if (mark === START) isCopy = !liveStarts.has(node);
    if (isCopy) node.remove();
    if (mark === END) isCopy = false;
  }
}

/** The part of the page that a repeat fills: inside its own parts, or at the end of a target. */
export class Outlet {
  readonly #start = new Comment(START);
  /** Rows go before this. */
  readonly end = new Comment(END);
  readonly #home: ChildNode;
  #target: Element | undefined;
  #anchor: Comment | undefined;
  #parked: RangeFragment | undefined;

  constructor(home: ChildNode) {
    this.#home = home;
    liveStarts.add(this.#start);
    home.before(this.#start, this.end);
  }

  get target(): Element | undefined {
    return this.#target;
  }

  /** `false` once something else has emptied the target. */
  get isIntact(): boolean {
    return (this.#anchor ?? this.end).parentNode !== null;
  }

  moveTo(target: Element | undefined): void {
    if (target === this.#target) return;
    this.setParked(false);
    this.#target = target;
    if (target) discardCopies(target);
    const next = target?.appendChild(new Comment()) ?? this.#home;
    moveAll(siblings(this.#start, this.end).map((node) => [node, next]));
    if (target) next.remove();
  }

  setParked(parked: boolean): void {
    if (parked === Boolean(this.#parked)) return;
    this.#parked?.dispose();
    this.#anchor?.remove();
    this.#parked = this.#anchor = undefined;
    if (!parked) return;
    this.end.after((this.#anchor = new Comment()));
    this.#parked = RangeFragment.around(this.#start, this.end);
    this.#parked.toFragment();
  }
}
