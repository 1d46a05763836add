import { treeSelectCommands, type TreeSelectHost } from './commands/tree-select.js';
import { treeCommands } from './commands/tree.js';
import { planField, textsOf, type Field, type FieldPlan, type NamedFields } from './field-plan.js';
import { found, type Outcome } from './outcome.js';
import type { Call, FieldValues } from './protocol.js';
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

/**
 * Gives fields their values, in order.
 * @param callFor - The command that fills the rest, for when a field's change loads another page.
 */
export async function fill(
  subject: Subject,
  values: FieldValues,
  named: (name: string) => Outcome<NamedFields>,
  callFor: (rest: FieldValues) => Call,
): Promise<void> {
  const entries = Object.entries(values);
  for (const [position, [name, value]] of entries.entries()) {
    const what = `the field "${name}"`;
    // A text field fires `change` on blur, which may start work that rewrites the next field.
    const hasLeft = await subject.seek(what, () =>
      found(leaveTypedField(subject.host, named(name))),
    );
    if (hasLeft) await subject.settle();
    const plan = await subject.seek(what, () => {
      const fields = named(name);
      return 'value' in fields ? planField(fields.value, value) : fields;
    });
    subject.run.afterPageLoad = callFor(Object.fromEntries(entries.slice(position + 1)));
    await follow(subject, what, plan, textsOf(value));
    await subject.settle();
  }
}
