import { treeSelectCommands, type TreeSelectHost } from './commands/tree-select.js';
import { treeCommands } from './commands/tree.js';
import { planField, textsOf, type Field, type FieldPlan, type NamedFields } from './field-plan.js';
import { found, type Outcome } from './outcome.js';
import type { Call, FieldValues } from './protocol.js';
import { Subject } from './subject.js';
import type { TreeHost } from './tree-rows.js';
import { assign, replaceText } from './typing.js';

const typedFields = new WeakSet<Element>();

/** Takes focus from the field that was typed in last, unless it is to be filled again. */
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
  if (plan.how === 'click') {
    for (const target of plan.targets) await subject.click(what, () => found(target));
    return;
  }
  const element = plan.field;
  const doing = `fill ${what}`;
  switch (plan.how) {
    case 'type':
      typedFields.add(element);
      return subject.perform(doing, replaceText(element, texts.join()));
    case 'assign':
      return assign(element, texts.join());
    case 'upload':
      return subject.perform(doing, [{ type: 'upload', element, paths: texts }]);
    case 'choose': {
      const { toggle, indexes } = plan;
      if (toggle.length === 0) return;
      return subject.perform(doing, [{ type: 'choose', element, toggle, indexes }]);
    }
    case 'tree-select': {
      const select = new Subject<TreeSelectHost>(
        subject.run,
        `${what} in ${subject.name}`,
        element,
      );
      return treeSelectCommands.choose(select, ...texts.filter(Boolean));
    }
    case 'tree': {
      const tree = new Subject(
        subject.run,
        `${what} in ${subject.name}`,
        element as unknown as TreeHost,
      );
      return treeCommands.select(tree, ...texts);
    }
  }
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
    // A text's `change` comes when it loses focus, and may start work that rewrites this field.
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
