import type { Subject } from '../subject.js';
import { textOf } from '../wording.js';

/** The text of the first part with this hook. */
export const textOfPart = (subject: Subject, hook: string): string | null =>
  subject.own(hook).map(textOf)[0] ?? null;

/** The commands of every page object. */
export const commonCommands = {
  ready: (subject: Subject): Promise<null> => subject.read(() => null),

  error: (subject: Subject): Promise<string | null> =>
    subject.read((host) => textOfPart(subject, `${host.localName}-error`)),
};
