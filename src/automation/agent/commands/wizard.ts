import { wizardHooks as hooks } from '../../../core/hooks/wizard.js';
import { explore } from '../explore/explore.js';
import type { Wizard } from '../explore/walker.js';
import { Failure } from '../outcome.js';
import type { Exploration, ExploreOptions } from '../protocol.js';
import { fieldsCommands } from './fields.js';

export const wizardCommands = {
  ...fieldsCommands,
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
  explore: (wizard: Wizard, options: ExploreOptions | null): Promise<Exploration> =>
    explore(wizard, options?.answers ?? {}),
  /** Runs in place of the rest of `explore` if an answer or a move loads another page. */
  exploreInterrupted: (wizard: Wizard): Promise<never> =>
    Promise.reject(
      new Failure(`Could not explore ${wizard.name}. The browser loaded another page.`),
    ),
};
