import { dialogHooks as hooks } from '../../../core/hooks/dialog.js';
import { found, instead } from '../outcome.js';
import type { Subject } from '../subject.js';
import { textOfPart } from './common.js';
import { fieldsCommands } from './fields.js';

type Dialog = Subject<Element & { open: boolean }>;

async function clickButton(dialog: Dialog, hook: string): Promise<void> {
  await dialog.seek(`.${hook}`, () => (dialog.host.open ? found(true) : instead('It is closed.')));
  await dialog.clickPart([hook]);
}

export const dialogCommands = {
  ...fieldsCommands,
  isOpen: async (dialog: Dialog): Promise<boolean> => (await dialog.settle()) && dialog.host.open,
  title: (dialog: Dialog): Promise<string | null> =>
    dialog.read(() => textOfPart(dialog, hooks.title)),
  accept: (dialog: Dialog): Promise<void> => clickButton(dialog, hooks.accept),
  cancel: (dialog: Dialog): Promise<void> => clickButton(dialog, hooks.cancel),
};
