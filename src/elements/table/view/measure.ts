// How wide a column's content needs it to be.
import { fieldOf } from '../../tree/state/arguments.js';
import type { TreeItem } from '../../tree/types.js';
import type { TableHost } from '../host.js';
import type { Column } from '../state/columns.js';
import { totalText } from './total-text.js';

// In pixels.
const PADDING = 22;
/** A heading's buttons, and the arrow of its sort. */
const BUTTON = 24;
const ARROW = 15;
const WIDEST_TEXT = 400;

/** Measures texts in the table's font, with no layout. */
export class Measure {
  readonly #host: TableHost;
  readonly #canvas = globalThis.OffscreenCanvas && new OffscreenCanvas(1, 1).getContext('2d');
  readonly em: number;

  constructor(host: TableHost) {
    this.#host = host;
    const { fontSize, fontFamily } = getComputedStyle(host.settings);
    this.em = parseFloat(fontSize) || 16;
    // Totals and headings are bold, and tabular digits are about as wide as bold ones.
    if (this.#canvas) this.#canvas.font = `600 ${this.em}px ${fontFamily || 'sans-serif'}`;
  }

  heading({ label, filterable }: Column): number {
    return Math.ceil(this.#widthOf(label) * 0.9) + PADDING + ARROW + BUTTON * (filterable ? 2 : 1);
  }

  /** For the cells of these items, and the total. */
  cells(column: Column, items: readonly TreeItem[]): number {
    const { tree, table, texts } = this.#host;
    const valueOf = (item: TreeItem): unknown => fieldOf(item, column.key);
    // Formatting is slow, and among numbers only the longest and the largest can be the widest.
    const most = (size: (value: unknown) => number): TreeItem[] =>
      items.length > 0
        ? [items.reduce((a, b) => (size(valueOf(b)) > size(valueOf(a)) ? b : a))]
        : [];
    const isNumber = column.type === 'number';
    const measured = isNumber
      ? [
          (it: unknown): number => String(it ?? '').length,
          (it: unknown): number => Math.abs(Number(it)) || 0,
        ].flatMap(most)
      : items;
    const total = column.total ? [totalText(column, table.totalOf(column), texts.locale)] : [];
    const shown = measured.map((item) => {
      try {
        return tree.content.text(column, valueOf(item), item);
      } catch {
        // The cell itself reports a template that throws.
        return '';
      }
    });
    const widest = Math.max(
      0,
      ...[...shown, ...total].map((text) => this.#widthOf(text.slice(0, 200).replace(/\d/g, '0'))),
    );
    return Math.ceil(isNumber ? widest : Math.min(widest, WIDEST_TEXT)) + PADDING;
  }

  #widthOf(text: string): number {
    return this.#canvas?.measureText(text).width ?? text.length * this.em * 0.6;
  }
}
