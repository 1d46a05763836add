import type { Call } from '../format/call.js';
import { follow, type Context, type Getter } from '../format/context.js';
import { compileWhole } from '../format/expression.js';
import { MAX_DEPTH, TOO_DEEP } from '../format/limits.js';
import { PlaceholderReader } from '../format/placeholders.js';
import { ARITHMETIC, compileArithmetic } from './arithmetic.js';
import type { Arm, Block } from './blocks.js';
import { readTag, type Tag } from './tags.js';

type Container = Exclude<Block, string | Getter>;

/** For each arm after the first, the block that it belongs in. */
const OWNERS: Readonly<Record<string, string>> = {
  elseif: 'if',
  elif: 'if',
  else: 'if',
  case: 'switch',
  default: 'switch',
};

/** A bare `{.}` prints no arrays or objects, other than dates. */
const plainValue: Getter = (values) =>
  typeof values !== 'object' || values instanceof Date ? values : '';

/** Reads Ext's `{x * 2}` too, where the arithmetic comes before any formatter. */
class ExtPlaceholderReader extends PlaceholderReader {
  protected override readSuffix(value: Getter): Getter {
    const tail = this.parser.match(ARITHMETIC);
    if (!tail) return value;
    const calculate = compileArithmetic(tail[0], this.context, tail.index);
    return (values, turn) => calculate(value(values, turn));
  }
}

/** For `disableFormats`. As in Ext, an expression can still call a formatter. */
class UnformattedReader extends ExtPlaceholderReader {
  protected override compileFormatter({ subject }: Call): Getter {
    return subject;
  }
}

function compileAttribute({ values: [source], valueOffset }: Tag, context: Context): Getter {
  if (source.trim() === '..') return context.variable!(['parent'])!;
  if (/^\d+$/.test(source)) return follow([source]);
  return compileWhole({
    ...context,
    source,
    fail: (reason, at) => context.fail(reason, valueOffset + at),
  });
}

function armOf(tag: Tag, context: Context): Arm {
  if (tag.action === 'case') {
    const cases: unknown[] = tag.values.map((text) =>
      /^\s*\d+\s*$/.test(text) ? Number(text) : text,
    );
    return { test: (_, subject) => cases.includes(subject), body: [] };
  }
  const condition = tag.action.endsWith('if') ? compileAttribute(tag, context) : undefined;
  return { test: condition && ((turn) => condition(turn.item, turn)), body: [] };
}

function containerOf(tag: Tag, context: Context): Container {
  const { action: kind, between } = tag;
  if (kind === 'if' || kind === 'plain') return { kind, arms: [armOf(tag, context)] };
  const subject = compileAttribute(tag, context);
  // What stands before the first `case` is in an arm that is never taken.
  if (kind === 'switch') return { kind, subject, arms: [{ test: () => false, body: [] }] };
  return { kind: kind as 'for' | 'foreach', subject, between, arms: [{ body: [] }] };
}

/** Parses a whole template, in one sweep. */
export function parseBlocks(context: Context, disableFormats: boolean): Block[] {
  const { source } = context;
  const placeholders = new (disableFormats ? UnformattedReader : ExtPlaceholderReader)(context);
  const lastCodeEnd = source.lastIndexOf('%}');
  const marks = /\{|<tpl(?=[\s>])|<\/tpl>/g;
  const top: Block[] = [];
  const open: { container: Container; offset: number }[] = [];
  let done = 0;

  for (let found; (found = marks.exec(source));) {
    const { 0: mark, index: offset } = found;
    const container = open.at(-1)?.container;
    const body = container?.arms.at(-1)!.body ?? top;
    const text = source.slice(done, offset);

    if (mark === '{') {
      if (source[offset + 1] === '%' && offset < lastCodeEnd) {
        const advice = 'write <tpl if>, or a member function called as {[ this.name() ]}';
        context.fail(`{% … %} would run code (${advice})`, offset);
      }
      const getter = placeholders.read(offset);
      if (!getter) {
        context.warnings.plainBrace(offset, context);
        continue;
      }
      body.push(text, source.startsWith('{.}', offset) ? plainValue : getter);
      done = placeholders.end;
    } else if (mark === '</tpl>') {
      if (!open.pop()) context.fail('This </tpl> closes nothing', offset);
      body.push(text);
      done = marks.lastIndex;
    } else {
      const tag = readTag(offset, context);
      const owner = OWNERS[tag.action];
      body.push(text);
      if (!owner) {
        const opened = containerOf(tag, context);
        body.push(opened);
        if (open.push({ container: opened, offset }) > MAX_DEPTH) context.fail(TOO_DEEP, offset);
      } else if (container?.kind !== owner) {
        context.fail(`<tpl ${tag.action}> belongs directly inside a <tpl ${owner}>`, offset);
      } else if (owner === 'if' && !container.arms.at(-1)!.test) {
        context.fail(`<tpl ${tag.action}> cannot follow <tpl else>`, offset);
      } else container.arms.push(armOf(tag, context));
      done = tag.end;
    }
    marks.lastIndex = done;
  }
  if (open.length > 0) context.fail('This <tpl> has no </tpl>', open.at(-1)!.offset);
  return [...top, source.slice(done)];
}
