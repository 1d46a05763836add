import type { Context } from '../format/context.js';
import { nearest } from '../format/nearest.js';
import { decodeHtml } from './html.js';

/** An opening `<tpl …>`. */
export interface Tag {
  /** Its one attribute other than `between`, or `plain`. */
  action: string;
  /** That attribute's values. Only `case` may have several. */
  values: string[];
  /** Where the first value starts in the source. */
  valueOffset: number;
  between: string;
  end: number;
}

const WITH_VALUE = ['if', 'elseif', 'elif', 'for', 'foreach', 'switch', 'case', 'between'];
const BARE = ['else', 'default'];
const ATTRIBUTE = /\s*(?:>|([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'))?)/y;

/** Reads the `<tpl` that starts at `offset`. */
export function readTag(offset: number, context: Context): Tag {
  const tag: Tag = {
    action: 'plain',
    values: [],
    valueOffset: offset,
    between: '',
    end: offset + '<tpl'.length,
  };
  for (;;) {
    ATTRIBUTE.lastIndex = tag.end;
    const fail = (reason: string, at = tag.end): never => context.fail(reason, at);
    const [all, name, double, single] =
      ATTRIBUTE.exec(context.source) ?? fail('Expected an attribute or ">" (is a quote unclosed?)');
    const start = tag.end + all.search(/\S/);
    const value = double ?? single;
    tag.end += all.length;
    if (!name) return tag;

    if (name === 'exec' || name === 'eval') {
      fail(
        `<tpl ${name}> would run code (write a member function, and call it as {[ this.name() ]})`,
        start,
      );
    }
    if (![...WITH_VALUE, ...BARE].includes(name)) {
      fail(
        `Unknown attribute "${name}" (did you mean "${nearest(name, [...WITH_VALUE, ...BARE])}"?)`,
        start,
      );
    }
    if (WITH_VALUE.includes(name) && value === undefined)
      fail(`Unclosed quote, or no quoted value for "${name}"`, start);

    if (name === 'between') {
      tag.between = decodeHtml(value);
      continue;
    }
    if (tag.action !== 'plain' && (name !== 'case' || tag.action !== name)) {
      fail(`"${name}" cannot share a <tpl> with "${tag.action}" (nest two of them)`, start);
    }
    tag.action = name;
    if (value === undefined) continue;
    if (tag.values.push(decodeHtml(value)) === 1) tag.valueOffset = tag.end - value.length - 1;
  }
}
