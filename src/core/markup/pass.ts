import { RangeFragment } from '../../services/dom/range-fragment.js';
import type { CleatElement } from '../element/cleat-element.js';
import { respectChoice, restoreBoundValue } from './bound-selects.js';
import { renameReturning } from './group-names.js';

/** The work that stamps defer to the end of one update. */
export class Pass {
  /** Repeats, templates and messages inside the stamps, which now have to update too. */
  readonly nested: Partial<CleatElement>[] = [];
  /** What formatters and setters threw. One bad item does not hold up the others. */
  readonly errors: unknown[] = [];
  #toPark: RangeFragment[] = [];
  #toShow: RangeFragment[] = [];
  readonly #selects = new Set<HTMLSelectElement>();

  /** Call it before anything changes in this element, in case that is among a select's options. */
  willChange(element: Element): void {
    const select = Element.prototype.closest.call(element, 'select') as HTMLSelectElement | null;
    if (!select || this.#selects.has(select)) return;
    this.#selects.add(select);
    respectChoice(select);
  }

  setParked(run: RangeFragment, parked: boolean): void {
    if (run.parked !== parked) (parked ? this.#toPark : this.#toShow).push(run);
  }

  /** Parking reads scroll offsets, so doing it run by run would force a layout for each. */
  flush(): void {
    RangeFragment.park(this.#toPark.splice(0));
    renameReturning(() => this.#toShow.flatMap((run) => run.nodes));
    RangeFragment.show(this.#toShow.splice(0));
    this.#selects.forEach(restoreBoundValue);
  }
}
