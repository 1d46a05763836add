// Reads `<cleat-column>` and `<cleat-action>`, which are only markup.
import { parseJson } from '../../core/element/parse-json.js';
import { nearest } from '../../text/format/nearest.js';
import { FLAGS } from './state/columns.js';
import type { TableColumn } from './types.js';

/** An action that posts the selection. */
export interface PostedAction {
  name: string;
  label: string;
  url: string;
  /** `true`, or the question to ask. */
  confirm: boolean | string;
}

/** The attributes that any element may have, and those that frameworks add. */
const NOT_OURS = /^(id|class|style|slot|title|lang|dir|is|translate)$|[-_:@.]/;
const ACTION_OPTIONS = ['name', 'label', 'url', 'confirm'];

const childrenOf = (host: Element, tag: string): Element[] =>
  [...host.children].filter(({ localName }) => localName === tag);

const attributesOf = (element: Element): [name: string, text: string][] =>
  [...element.attributes]
    .filter(({ name }) => !NOT_OURS.test(name))
    .map((it) => [it.name, it.value]);

function valueOf(name: string, text: string, key: string | null): unknown {
  if (FLAGS.includes(name)) return text !== 'false';
  if (name === 'pinned') return /^(|true|false|pinned)$/.test(text) ? text !== 'false' : text;
  if (name === 'options') return parseJson(`The options of column "${key}"`, text);
  return name === 'digits' || (name === 'width' && Number(text)) ? Number(text) : text;
}

export function columnsIn(host: Element): TableColumn[] {
  return childrenOf(host, 'cleat-column').map((element) => {
    const key = element.getAttribute('key');
    const entries = attributesOf(element).map(([name, text]) => [name, valueOf(name, text, key)]);
    return Object.fromEntries(entries) as TableColumn;
  });
}

export function actionsIn(host: Element): PostedAction[] {
  return childrenOf(host, 'cleat-action').map((element) => {
    const given = Object.fromEntries(attributesOf(element));
    const { name, label = name, url, confirm = 'false' } = given;
    const unknown = Object.keys(given).find((it) => !ACTION_OPTIONS.includes(it));
    if (unknown)
      throw new RangeError(
        `<cleat-action> has no option "${unknown}". Did you mean "${nearest(unknown, ACTION_OPTIONS)}"?`,
      );
    if (!name || !url) throw new TypeError('<cleat-action> needs a name and a url.');
    const isFlag = /^(|true|false|confirm)$/.test(confirm);
    return { name, label, url, confirm: isFlag ? confirm !== 'false' : confirm };
  });
}
