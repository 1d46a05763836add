import type { CleatElement } from '../../core/element/cleat-element.js';
import type { FormsetServer } from './conventions.js';

/** What the formset's helpers use of the element. `CleatFormset` describes each member. */
export interface FormsetHost extends CleatElement {
  readonly server: FormsetServer;
  readonly namePrefix: string;
  readonly token: string;
  readonly orderField: string;
  readonly min?: number | null;
  readonly max?: number | null;
  readonly nextIndex?: number | null;
  readonly rows: HTMLElement[];
  removeRow(row: Element): Promise<boolean>;
  moveRow(row: Element, index: number): Promise<boolean>;
  restoreLayout(): void;
  catchUp(): void;
  drawNow(): void;
}
