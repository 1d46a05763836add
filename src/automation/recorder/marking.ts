// Makes a secret of a value that is in a recording already.
import {
  isPlain,
  isXPath,
  type Script,
  type Secret,
  type Selector,
  type Step,
  type Value,
} from './steps.js';
import { newVariable, variableName } from './variables.js';

/** A value that the person has typed. */
export interface TypedValue {
  /** Its field's name, or else a selector, or the method that takes it. */
  field: string;
  text: string;
}

/** The last argument of these is typed. */
const TYPED_LAST = ['rename', 'create', 'editCell', 'filter', 'search'];
/** A shorter text is a part of too many others. */
const SHORTEST_PART = 4;

type Slot = TypedValue & { replace(secret: Secret): void };

function slotsOf(step: Step): Slot[] {
  const slot = (field: string, text: Value, replace: Slot['replace']): Slot[] =>
    typeof text === 'string' && text ? [{ field, text, replace }] : [];
  if (step.kind === 'type' || step.kind === 'assign') {
    const last = step.at.path.at(-1) ?? '';
    const selector = typeof last === 'string' ? last : last.env;
    const field = /"(.+)"/.exec(selector)?.[1] ?? selector;
    return slot(field, step.value, (it) => (step.value = it));
  }
  if (step.kind !== 'call') return [];
  const { method, args } = step;
  const last = args.at(-1) ?? null;
  if (TYPED_LAST.includes(method)) return slot(method, last, (it) => args.splice(-1, 1, it));
  const fields = last instanceof Object && 'fields' in last ? last.fields : [];
  return fields.flatMap((entry) => slot(entry[0], entry[1], (it) => (entry[1] = it)));
}

export function typedValues({ steps }: Script): TypedValue[] {
  const values = steps.flatMap(slotsOf).map(({ field, text }) => ({ field, text }));
  return [...new Map(values.map((it) => [it.text, it])).values()];
}

/** Replaces each selector, id and argument of a step that `holds` a secret. */
function conceal(
  step: Step,
  holds: (value: Value) => boolean,
  variableFor: (text: string, name: string) => Secret,
): void {
  const selector = (it: Selector): Selector =>
    typeof it === 'string' && holds(it)
      ? { ...variableFor(it, 'SELECTOR'), isXPath: isXPath(it) }
      : it;
  const value = (it: Value): Value =>
    Array.isArray(it)
      ? it.map(value)
      : typeof it === 'string' && holds(it)
        ? variableFor(it, 'SECRET')
        : it;
  const row = isPlain(step) ? step.at.row : undefined;
  const on = 'on' in step ? step.on : row?.on;
  if (on) Object.assign(on, { selector: selector(on.selector), within: on.within?.map(selector) });
  if (row) row.id = value(row.id);
  if (isPlain(step)) step.at.path = step.at.path.map(selector);
  if (step.kind === 'call' || step.kind === 'check') step.args &&= step.args.map(value);
}

/** Replaces the text by a variable, as it does whatever repeats it. A check of such a text is left out. */
export function markSecret(script: Script, text: string): Secret {
  const slots = script.steps.flatMap(slotsOf);
  const first = slots.find((it) => it.text === text);
  if (!first) throw new RangeError('markSecret() takes a text that is among typedValues.');
  const secret = { env: newVariable(script, variableName(first.field, 'SECRET')) };
  const spellings = [
    text,
    encodeURIComponent(text),
    encodeURIComponent(text).replaceAll('%20', '+'),
  ];
  const holds = (value: Value): boolean =>
    [value]
      .flat()
      .some(
        (it) =>
          typeof it === 'string' &&
          (text.length < SHORTEST_PART ? it === text : spellings.some((each) => it.includes(each))),
      );
  for (const slot of slots) {
    if (slot.text === text) slot.replace(secret);
    else if (holds(slot.text))
      slot.replace({ env: newVariable(script, variableName(slot.field, 'SECRET')) });
  }
  const address = (url: Value): Value =>
    holds(url) ? { env: newVariable(script, 'PAGE_URL') } : url;
  script.url = address(script.url);
  script.steps = script.steps.filter((step) => {
    if (step.kind === 'open') step.url = address(step.url);
    return !(step.kind === 'check'
      ? holds(step.expected)
      : step.kind === 'expect' && holds(step.args));
  });
  const variables = new Map([[text, secret]]);
  const variableFor = (it: string, name: string): Secret =>
    variables.get(it) ?? variables.set(it, { env: newVariable(script, name) }).get(it)!;
  for (const step of script.steps) conceal(step, holds, variableFor);
  (script.secretNames ??= []).push(first.field);
  return secret;
}
