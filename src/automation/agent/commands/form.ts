import { formHooks as hooks } from '../../../core/hooks/form.js';
import { found, instead, type Outcome } from '../outcome.js';
import type { Subject } from '../subject.js';
import { isShown } from '../uncover.js';
import { quoted, textOf } from '../wording.js';
import { textOfPart } from './common.js';
import { fieldsCommands } from './fields.js';

type Form = Subject<Element & { values: Record<string, unknown>; dirty: boolean }>;

/** The author's submit buttons that are on show, which may be outside the element or its `<form>`. */
export function submitButtonsOf(host: Element): HTMLButtonElement[] {
  const form = host.closest('form');
  const all = (host.getRootNode() as ParentNode).querySelectorAll<HTMLButtonElement>(
    'button, input',
  );
  return [...all].filter(
    (it) =>
      /^(submit|image)$/.test(it.type) &&
      (form ? it.form === form : host.contains(it)) &&
      isShown(it),
  );
}

export const labelOfButton = (button: HTMLButtonElement): string =>
  textOf(button) || button.value || (button.ariaLabel ?? '');

/** The first button that has this text, value or name. */
export const buttonCalled = (
  buttons: HTMLButtonElement[],
  name: string,
): HTMLButtonElement | undefined =>
  buttons.find((it) => !name || [labelOfButton(it), it.value, it.name].includes(name));

function findButton(host: Element, name: string): Outcome<Element> {
  const buttons = submitButtonsOf(host);
  const button = buttonCalled(buttons, name);
  if (!button) return instead(`Its submit buttons are: ${quoted(buttons.map(labelOfButton))}.`);
  return button.matches(':disabled') ? instead('It is disabled.') : found(button);
}

const withFileNames = (_: string, value: unknown): unknown =>
  value instanceof File ? value.name : value;

export const formCommands = {
  ...fieldsCommands,
  submit: (form: Form, name: string | null): Promise<void> =>
    form.click(name ? `the button "${name}"` : 'a submit button', () =>
      findButton(form.host, name ?? ''),
    ),
  values: (form: Form): Promise<unknown> =>
    form.read(({ values }): unknown => JSON.parse(JSON.stringify(values, withFileNames))),
  isDirty: (form: Form): Promise<boolean> => form.read(({ dirty }) => dirty),
  status: (form: Form): Promise<string> => form.read(() => textOfPart(form, hooks.status) ?? ''),
};
