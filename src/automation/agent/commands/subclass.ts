import { fill } from '../fill.js';
import { Failure, found, instead } from '../outcome.js';
import type { FieldValues } from '../protocol.js';
import { NOTHING_MORE } from '../run.js';
import { pickedFields } from '../script-scope.js';
import type { Part, Subject } from '../subject.js';

/** The commands behind the protected helpers of the Selenium page objects. */
export const subclassCommands = {
  part: (subject: Subject, part: Part, enabled: boolean): Promise<HTMLElement> =>
    subject.part(part, enabled),
  clickPart: (subject: Subject, part: Part): Promise<void> => subject.clickPart(part),
  settle: (subject: Subject): Promise<boolean> => subject.settle(),

  fillPicked: (subject: Subject, values: FieldValues): Promise<void> =>
    fill(
      subject,
      values,
      () => {
        const fields = pickedFields.get(subject.host);
        return fields ? found(fields) : instead('It has left the page.');
      },
      () => NOTHING_MORE,
    ),

  /** Builds a failure that the client found, adding the element's name and the log. */
  fail: (subject: Subject, problem: string, detail: string): Promise<never> =>
    Promise.reject(new Failure(`${problem} in ${subject.name}${detail}`)),
};
