import { html } from 'lit';
import { asText } from '../../../core/values/value-type.js';
import { format } from '../../../text/format/compile.js';
import type { TreeCore } from '../runtime/core.js';
import { fieldOf } from '../state/arguments.js';
import { shownTypeOf } from '../state/column-type.js';
import type { TreeColumn, TreeContent, TreeItem } from '../types.js';

/** Only the first matches in a label are marked, and only in its first characters. */
const MAX_MARKS = 50;
const MAX_MARKED_LENGTH = 2000;

type ContentHost = TreeCore & { readonly loader: { readonly items: unknown } };
type Renderer = (item: TreeItem) => TreeContent;
type MadeNodes = Map<TreeItem, Map<Renderer, Node>>;

/** A signed number has no letter to give it a direction, so right to left -3 would show as 3-. */
function signFirst(text: unknown, content: unknown = text): unknown {
  const isSigned = typeof text === 'string' && /^[-−+][^\p{L}\p{Cf}]+$/u.test(text);
  return isSigned ? html`<span dir="ltr">${content}</span>` : content;
}

/** Works out what labels and cells show, with the author's functions where there are some. */
export class RowContent {
  readonly #tree: ContentHost;
  // Caches the DOM nodes from render functions. Calling one again would lose the text of a field in
  // a row.
  #made: MadeNodes = new Map();
  #madeBefore: MadeNodes = new Map();
  #madeFor: unknown;
  #failure: { error: unknown } | undefined;

  constructor(tree: ContentHost) {
    this.#tree = tree;
  }

  /** Runs one render of the rows, and reports the first of the author's functions that threw. */
  during<Result>(render: () => Result): Result {
    const { loader, errors } = this.#tree;
    // A new array may hold the same objects, changed in place.
    if (loader.items !== this.#madeFor) this.#made.clear();
    this.#madeFor = loader.items;
    [this.#madeBefore, this.#made] = [this.#made, new Map()];
    const result = render();
    if (this.#failure) errors.reportData('render', this.#failure.error);
    else errors.clear('render');
    this.#failure = undefined;
    this.#madeBefore.clear();
    return result;
  }

  /** The label, or in a tree grid the content of the first column. */
  label(node: number, column?: TreeColumn): unknown {
    const { settings, state } = this.#tree;
    const item = state.store.items[node];
    const custom = column?.render ?? (column?.template ? undefined : settings.renderLabel);
    const content = custom ? this.#call(custom, item) : column && this.#content(item, column);
    const shown =
      (content === '' && !custom && !column?.typeIn ? undefined : content) ??
      state.store.label(node);
    return signFirst(shown, this.#marked(shown));
  }

  cell(node: number, column: TreeColumn): unknown {
    return signFirst(this.#content(this.#tree.state.store.items[node], column));
  }

  /** A value as a cell of this column shows it. A template is used only if its `item` is given. */
  text(column: Partial<TreeColumn> = {}, value: unknown, item?: TreeItem): string {
    const { locale } = this.#tree.texts;
    if (item && column.key && column.template !== undefined)
      return format(column.template, { ...item, [column.key]: value }, { locale });
    return column.editor || column.typeIn
      ? shownTypeOf(column, locale).format(value)
      : asText(value);
  }

  #content(item: TreeItem, column: TreeColumn): TreeContent | undefined {
    const { key, render, template } = column;
    if (render) return this.#call(render, item);
    if (template === undefined) return this.text(column, fieldOf(item, key));
    const { locale } = this.#tree.texts;
    return this.#call((values) => format(template, values, { locale }), item);
  }

  #call(render: Renderer, item: TreeItem): TreeContent | undefined {
    try {
      const content = this.#madeBefore.get(item)?.get(render) ?? render(item);
      if (content instanceof Node) {
        this.#made.set(item, (this.#made.get(item) ?? new Map()).set(render, content));
      }
      return content;
    } catch (error) {
      this.#failure ??= { error };
      return undefined;
    }
  }

  #marked(content: unknown): unknown {
    const pattern = this.#tree.state.filter?.pattern;
    if (!pattern || typeof content !== 'string') return content;
    const pieces = content.slice(0, MAX_MARKED_LENGTH).split(pattern, MAX_MARKS * 2);
    const rest = content.slice(pieces.join('').length);
    return [...pieces.map((text, i) => (i % 2 ? html`<mark>${text}</mark>` : text)), rest];
  }
}
