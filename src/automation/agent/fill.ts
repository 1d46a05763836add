import { treeSelectCommands, type TreeSelectHost } from './commands/tree-select.js';
import { treeCommands } from './commands/tree.js';
import {
  planField,
  takeOneEach,
  textsOf,
  usable,
  type Field,
  type FieldPlan,
  type NamedFields,
} from './field-plan.js';
import { refuseOtherValue } from './held-value.js';
import { found, type Outcome } from './outcome.js';
import type { Call, FieldValue, FieldValues } from './protocol.js';
import { setField } from './set-field.js';
import { Subject } from './subject.js';
import type { TreeHost } from './tree-rows.js';

const typedFields = new WeakSet<Element>();

/** Blurs the field that was last typed in, unless it is the next to be filled. */
function leaveTypedField(host: Element, next: Outcome<NamedFields>): boolean {
  const focused = (host.getRootNode() as Document | ShadowRoot).activeElement as Field | null;
  if (!focused || ('value' in next && next.value.fields.includes(focused))) return false;
  if (!typedFields.delete(focused)) return false;
  focused.blur();
  return true;
}

async function follow(
  subject: Subject,
  what: string,
  plan: FieldPlan,
  texts: string[],
): Promise<void> {
  const name = `${what} in ${subject.name}`;
  if (plan.how === 'tree-select') {
    const select = new Subject<TreeSelectHost>(subject.run, name, plan.field);
    return treeSelectCommands.choose(select, ...texts.filter(Boolean));
  }
  if (plan.how === 'tree') {
    const tree = new Subject(subject.run, name, plan.field as unknown as TreeHost);
    return treeCommands.select(tree, ...texts);
  }
  if (plan.how === 'type') typedFields.add(plan.field);
  return setField(subject, what, plan, texts);
}

type Finder = () => Outcome<NamedFields>;

/** Gives the fields of one name a value, whatever they make of it. */
export async function enter(
  subject: Subject,
  what: string,
  value: FieldValue,
  find: Finder,
  afterPageLoad: Call,
): Promise<void> {
  // A text field fires `change` on blur, which may start work that rewrites the next field.
  const hasLeft = await subject.seek(what, () => found(leaveTypedField(subject.host, find())));
  if (hasLeft) await subject.settle();
  const plan = await subject.seek(what, () => {
    const fields = find();
    return 'value' in fields ? planField(fields.value, value) : fields;
  });
  subject.run.afterPageLoad = afterPageLoad;
  await follow(subject, what, plan, textsOf(value));
  await subject.settle();
}

const fieldsOf = (outcome: Outcome<NamedFields>): Field[] =>
  'value' in outcome ? usable(outcome.value.fields) : [];

/** A value with its fields, or if each field takes an item of it, each item with its field. */
function sharesOf(value: FieldValue, find: Finder): [FieldValue, Finder][] {
  if (!takeOneEach(fieldsOf(find()), value)) return [[value, find]];
  return value.map((item, at) => [
    item,
    () => found({ fields: fieldsOf(find()).slice(at, at + 1), names: [] }),
  ]);
}

/**
 * Gives fields their values, in order. Fails if one ends with another value.
 * @param callFor - The command that fills the rest, for when a field's change loads another page.
 */
export async function fill(
  subject: Subject,
  values: FieldValues,
  named: (name: string) => Outcome<NamedFields>,
  callFor: (rest: FieldValues) => Call,
): Promise<void> {
  const entries = Object.entries(values);
  const filled: [what: string, value: FieldValue, find: Finder][] = [];
  for (const [position, [name, whole]] of entries.entries()) {
    const what = `the field "${name}"`;
    const rest = callFor(Object.fromEntries(entries.slice(position + 1)));
    const shares = await subject.seek(what, () => found(sharesOf(whole, () => named(name))));
    for (const [value, find] of shares) {
      await enter(subject, what, value, find, rest);
      if (subject.host.isConnected) refuseOtherValue(subject, what, fieldsOf(find()), value);
      filled.push([what, value, find]);
    }
  }
  if (!subject.host.isConnected) return;
  for (const [what, value, find] of filled.slice(0, -1)) {
    refuseOtherValue(subject, what, fieldsOf(find()), value, 'A later field changed it. ');
  }
}
