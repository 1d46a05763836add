import { isInside } from '../../services/dom/ancestor.js';
import { focusedElement } from '../../services/dom/live-state.js';
import { isPartsContainer } from '../../core/element/light-parts.js';
import type { Blueprint } from '../../core/markup/blueprint.js';
import type { Pass } from '../../core/markup/pass.js';
import type { Scope } from '../../core/markup/scope.js';
import { Stamp } from '../../core/markup/stamp.js';
import { handOnFocus } from './hand-on-focus.js';
import { Outlet } from './outlet.js';
import { RepeatRows, type Drawing, type Row } from './rows.js';

/** The list's options, apart from its rows. */
export interface ListOptions {
  target: Element | undefined;
  parked: boolean;
  /** What shows when no row does. */
  empty: Blueprint | undefined;
  emptyClasses: string;
}

/** A repeat's nodes: the rows, or else the stamp that says there are none. */
export class ListView {
  /** For the repeat's parts. Lit inserts it once, and leaves what came in it alone. */
  readonly content = new DocumentFragment();
  readonly #host: HTMLElement;
  readonly #home = this.content.appendChild(new Comment());
  #outlet = new Outlet(this.#home);
  #rows = new RepeatRows(this.#outlet.end);
  #empty: Stamp | undefined;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** Whether a morph has replaced the repeat's parts with the server's markup. */
  get isLost(): boolean {
    const container = this.#home.parentNode;
    return container !== this.content && !(container && isPartsContainer(container));
  }

  itemOf(node: Node | null): unknown {
    return this.#rows.rowOf(node)?.item;
  }

  draw(drawing: Drawing, options: ListOptions, pass: Pass): void {
    if (!this.#outlet.isIntact) {
      this.#outlet = new Outlet(this.#home);
      this.#rows = new RepeatRows(this.#outlet.end);
      this.#empty = undefined;
    }
    const outlet = this.#outlet;
    outlet.moveTo(options.target);
    outlet.setParked(options.parked);

    const before = this.#rows.all;
    let focused: HTMLElement | undefined;
    let focusedRow: Row | undefined;
    const count = this.#rows.draw(drawing, pass, () => {
      focused = focusedElement();
      if (focused && isInside(focused, outlet.end.parentNode!)) {
        focusedRow = this.#rows.rowOf(focused);
      }
    });
    if (focusedRow && !focused!.isConnected) {
      const isKept = ({ stamp }: Row): boolean => stamp.first.isConnected;
      const { position } = focusedRow;
      const neighbours = [...before.slice(position), ...before.slice(0, position).reverse()];
      handOnFocus(
        focused!,
        neighbours.filter(isKept),
        (outlet.target as HTMLElement) ?? this.#host,
      );
    }
    this.#drawEmpty(
      count === 0 ? options.empty : undefined,
      options.emptyClasses,
      drawing.parent,
      pass,
    );
  }

  #drawEmpty(
    blueprint: Blueprint | undefined,
    classes: string,
    parent: Scope | undefined,
    pass: Pass,
  ): void {
    if (this.#empty?.markup !== blueprint?.markup) {
      const { end } = this.#outlet;
      this.#empty?.remove();
      this.#empty = blueprint && new Stamp(blueprint).insertInto(end.parentNode!, end);
    }
    if (!blueprint) return;
    const scope = {
      item: undefined,
      index: 0,
      count: 0,
      markup: blueprint.markup,
      classes,
      parent,
      host: this.#host,
    };
    this.#empty!.update(blueprint, scope, pass);
  }
}
