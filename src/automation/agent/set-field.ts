import type { FieldPlan } from './field-plan.js';
import { found } from './outcome.js';
import type { Subject } from './subject.js';
import { assign, replaceText } from './typing.js';

/** Typed on a German page, 1.234 would be read as 1234. */
const LIKE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/;

/** Gives a native field its value, as its plan says. */
export async function setField(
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
      if (element.matches('[type=number]') && LIKE_THOUSANDS.test(texts.join()))
        return assign(element, texts.join());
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
  }
}
