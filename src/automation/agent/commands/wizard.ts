import { wizardHooks as hooks } from '../../../core/hooks/wizard.js';
import type { Subject } from '../subject.js';
import { formCommands } from './form.js';

type Wizard = Subject<Element & { page: string }>;

export const wizardCommands = {
  ...formCommands,
  page: (wizard: Wizard): Promise<string> => wizard.read(({ page }) => page),
  steps: (wizard: Wizard): Promise<string[]> =>
    wizard.read(() => wizard.own(hooks.step).map(({ dataset }) => dataset.page!)),
  isLast: (wizard: Wizard): Promise<boolean> =>
    wizard.read(() => wizard.own(hooks.finish).length > 0),
  next: (wizard: Wizard): Promise<void> => wizard.clickPart([hooks.next]),
  back: (wizard: Wizard): Promise<void> => wizard.clickPart([hooks.back]),
  goTo: (wizard: Wizard, name: string): Promise<void> =>
    wizard.clickPart([hooks.step, 'page', name]),
  finish: (wizard: Wizard): Promise<void> => wizard.clickPart([hooks.finish]),
  cancel: (wizard: Wizard): Promise<void> => wizard.clickPart([hooks.cancel]),
};
