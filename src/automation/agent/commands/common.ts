import { Failure } from '../outcome.js';
import type { PartName } from '../protocol.js';
import type { Subject } from '../subject.js';
import { textOf } from '../wording.js';

/** The text of the first part with this hook. */
export const textOfPart = (subject: Subject, hook: string): string | null =>
  subject.own(hook).map(textOf)[0] ?? null;

/** The commands of every page object. */
export const commonCommands = {
  ready: (subject: Subject): Promise<null> => subject.ready(),
  settle: (subject: Subject): Promise<boolean> => subject.settle(),

  async part(subject: Subject, name: PartName): Promise<HTMLElement> {
    if (!Array.isArray(name) || typeof name[0] !== 'string') {
      const given = JSON.stringify(name);
      throw new Failure(
        `part() takes a list of a hook, a key and a value, not ${given}.`,
        'argument',
      );
    }
    return subject.part(name, false);
  },

  error: (subject: Subject): Promise<string | null> =>
    subject.read((host) => textOfPart(subject, `${host.localName}-error`)),
};
