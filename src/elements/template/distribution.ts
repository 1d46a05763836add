import type { ReactiveController, ReactiveElement } from 'lit';
import { moveAll, restoreState, takeWaitingState } from '../../services/dom/live-state.js';
import { isPartsContainer } from '../../core/element/light-parts.js';
import type { Place } from './place.js';

const isData = (node: Node): boolean =>
  node instanceof HTMLScriptElement && node.type === 'application/json';

/** The attributes that decide whether a child matches. `:disabled` and the like follow their namesakes. */
function attributesIn(selector: string): string[] {
  const named = [...selector.matchAll(/(?:\[\s*|:)([\w-]+)/g)].map(([, name]) => name);
  return ['class', 'id', 'slot', 'disabled', ...named, ...named.map((it) => it.toLowerCase())];
}

/**
 * The children that are still in a place. A script may have reordered those in one place, so they
 * keep that place's positions in the list, but in their current order.
 */
function inPresentOrder(
  children: readonly ChildNode[],
  homes: ReadonlyMap<ChildNode, Node>,
): ChildNode[] {
  const known = new Set(children);
  const waiting = new Map<Node, ChildNode[]>();
  for (const [node, home] of [...homes].reverse()) {
    if (known.has(node) && !waiting.get(home)?.push(node)) waiting.set(home, [node]);
  }
  return children.flatMap((child) => waiting.get(homes.get(child)!)?.pop() ?? []);
}

/** Keeps track of a template's children wherever they are, and moves each to its place. */
export class Distribution implements ReactiveController {
  readonly #host: ReactiveElement;
  /** In the order that the author gave them. */
  #children: ChildNode[] = [];
  #places: readonly Place[] = [];
  #attributes: string[] = [];
  /** The end of a fragment that parks the children with no place. */
  #unplaced: Comment | undefined;
  #observer: MutationObserver | undefined;
  #wasEmptied = false;

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  hostUpdate(): void {
    this.hostDisconnected();
  }

  hostDisconnected(): void {
    this.#noteEmptying(this.#observer?.takeRecords() ?? []);
    this.#observer?.disconnect();
  }

  /** Watches for children that come, go or change, from the end of one update to the next. */
  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    const observer = (this.#observer ??= new MutationObserver((records) => {
      this.#noteEmptying(records);
      this.#host.requestUpdate();
    }));
    for (const child of this.#children) {
      observer.observe(child, { characterData: true, attributeFilter: this.#attributes });
    }
    for (const holder of [this.#host, ...this.#places.map(({ end }) => end.parentNode)]) {
      if (holder) observer.observe(holder, { childList: true });
    }
  }

  /** Forgets its children, after a morph has taken them over. */
  forget(): void {
    this.#places = [];
    this.#children = [];
    this.#unplaced = undefined;
  }

  /** Moves the children to `places`, which may be those of a new stamp. */
  distribute(places: readonly Place[], selectors: readonly string[]): void {
    const unplaced = (this.#unplaced ??= new DocumentFragment().appendChild(new Comment()));
    const homes = this.#collect();
    this.#places = places;
    this.#attributes = attributesIn(selectors.join());

    // From the last child back, so that each goes before one that is already right.
    const moves: [Node, Node][] = [];
    const following = new Map<Place | undefined, Node>();
    for (const child of this.#children.toReversed()) {
      const matches = (selector: string): boolean =>
        selector !== '' && child instanceof Element && child.matches(selector);
      const place: Place | undefined =
        places[selectors.findIndex(matches)] ?? places[selectors.indexOf('')];
      const end = place?.end ?? unplaced;
      if (homes.get(child) !== end) moves.push([child, following.get(place) ?? end]);
      following.set(place, child);
    }
    const waiting = takeWaitingState(unplaced.parentNode!);
    moveAll(moves);
    restoreState(waiting);
  }

  /** Brings the list of children up to date. Returns the end of the place that each is in now. */
  #collect(): Map<Node, Node> {
    const unplaced = this.#unplaced!;
    const homes = new Map<ChildNode, Node>();
    for (const { nodes, end } of this.#places) for (const node of nodes) homes.set(node, end);
    for (const node of unplaced.parentNode!.childNodes)
      if (node !== unplaced) homes.set(node, unplaced);
    if (this.#wasEmptied) {
      for (const node of homes.keys()) node.remove();
      homes.clear();
      this.#wasEmptied = false;
    }

    // A node that was put beside a placed child is a child too, and follows that one.
    const known = new Set(this.#children);
    const placed = inPresentOrder(this.#children, homes);
    for (const node of homes.keys()) {
      if (known.has(node)) continue;
      const previous = placed.indexOf(node.previousSibling!);
      let next = node.nextSibling;
      while (next && !known.has(next)) next = next.nextSibling;
      const before = next ? placed.indexOf(next) : placed.length;
      placed.splice(previous >= 0 ? previous + 1 : before, 0, node);
    }

    // Those before the parts were prepended, and those after them appended.
    const direct = [...this.#host.childNodes].filter((node) => !isData(node));
    const split = Math.max(0, direct.findIndex(isPartsContainer));
    const added = direct.filter((node) => !isPartsContainer(node));
    this.#children = [...added.slice(0, split), ...placed, ...added.slice(split)];
    return homes;
  }

  /**
   * `innerHTML` and `replaceChildren` remove the parts, which shows that they replace the children
   * too.
   */
  #noteEmptying(records: readonly MutationRecord[]): void {
    this.#wasEmptied ||= records.some(
      ({ target, removedNodes }) =>
        target === this.#host && [...removedNodes].some(isPartsContainer),
    );
  }
}
