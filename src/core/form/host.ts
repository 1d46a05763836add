import type { CleatElement } from '../element/cleat-element.js';
import type { formHooks } from '../hooks/form.js';
import type { FieldValues } from './values.js';

/** The parts that every form element has, each under its own prefix. */
export type FormHooks = Readonly<Record<keyof typeof formHooks, string>>;

/** Gives a message for each name whose answer is wrong. */
export type Validate = (
  values: FieldValues,
) => Readonly<Record<string, string | false | null | undefined>> | null | undefined | void;

/** What a `FormController` uses of its element. `FormElement` describes each member. */
export interface FormHost extends CleatElement<FormHooks> {
  readonly persist: string;
  readonly storage: 'session' | 'local';
  readonly draftOwner: string;
  readonly errorSelector: string;
  readonly errorSummary: boolean;
  readonly validate?: Validate;
  readonly send: '' | 'fetch';
  readonly leaveWarning: 'on' | 'off';
  readonly submitTimeout: number;
  readonly cameWithPage?: boolean;
  reset(): void;
}
