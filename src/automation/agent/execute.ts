import { ownNow } from '../page/own-clock.js';
import { Chaperone, type Command } from '../shake/trial/chaperone.js';
import { trialIn } from '../shake/trial/trial.js';
import { commonCommands } from './commands/common.js';
import { dialogCommands } from './commands/dialog.js';
import { formCommands } from './commands/form.js';
import { formsetCommands } from './commands/formset.js';
import { pageCommands } from './commands/page.js';
import { repeatCommands } from './commands/repeat.js';
import { shakeCommands } from './commands/shake.js';
import { tableCommands } from './commands/table.js';
import { treeSelectCommands } from './commands/tree-select.js';
import { treeCommands } from './commands/tree.js';
import { wizardCommands } from './commands/wizard.js';
import { framePath, PAGE, type Handle, type Handles } from './handles.js';
import { ACTIONS, READS } from './method-flags.js';
import { Failure, type Outcome } from './outcome.js';
import type { Request } from './protocol.js';
import type { Run } from './run.js';
import { Subject } from './subject.js';
import { callName } from './wording.js';

type Commands = Record<string, (subject: never, ...args: never[]) => Promise<unknown>>;

const COMMANDS: Record<string, Commands> = {
  'cleat-form': formCommands,
  'cleat-wizard': wizardCommands,
  'cleat-dialog': dialogCommands,
  'cleat-tree': treeCommands,
  'cleat-table': tableCommands,
  'cleat-tree-select': treeSelectCommands,
  'cleat-formset': formsetCommands,
  'cleat-repeat': repeatCommands,
  [PAGE]: pageCommands,
};

const nameOf = ({ tag, selector }: Handle): string =>
  selector === tag ? `<${tag}>` : `<${tag}> "${selector}"`;

const frameName = (path: number[]): string =>
  path.length === 0 ? 'the top page' : `frame ${path.join('.')}`;

/** Finds a handle's element, and tells the client to remember it. */
function bind(run: Run, handles: Handles, handle: Handle): Outcome<Element> {
  const outcome = handles.search(handle);
  if ('value' in outcome) {
    const host = outcome.value;
    handle.host = handles.keepHost(host, handle);
    run.binding = { host, handle: JSON.stringify(handle) };
  }
  return outcome;
}

const newHandle = ({ document }: Run, tag: string, selector = tag): Handle => ({
  tag,
  selector,
  frame: framePath(document.defaultView!),
  since: ownNow(),
});

async function find(run: Run, handles: Handles, scope: ParentNode | null): Promise<void> {
  const [tag, selector] = run.request.args as [string, string | null];
  const handle = newHandle(run, tag, selector ?? tag);
  if (scope) handle.scope = handles.keep(scope);
  const search = (): Outcome<Element> => bind(run, handles, handle);
  const problem = `Could not find a <${tag}>${selector ? ` by "${selector}"` : ''}`;
  const host = await run.until(problem, search);
  await commonCommands.ready(new Subject(run, nameOf(handle), host, search));
}

/** WebDriver runs a script in its current frame, where the selector may match another element. */
function refuseOtherFrame(run: Run, handles: Handles, handle: Handle): void {
  if (run.request.elements !== 'node' || handles.isFromThisPage(handle)) return;
  const [home, here] = [handle.frame, framePath(run.document.defaultView!)].map(frameName);
  if (home === here) return;
  throw new Failure(
    `${nameOf(handle)} was found in ${home}, but the driver is now in ${here}. Switch back to that frame first.`,
  );
}

async function carryOut(run: Run, handles: Handles, scope: ParentNode | null): Promise<unknown> {
  const { method, args, turn, doing, inputError } = run.request;
  // These two are set only if the command began on a page that has since been replaced.
  if (inputError) throw new Failure(`Could not ${doing}: ${inputError}`);
  if (turn || method === 'waitUntilReady') await run.untilPageIsReady();
  if (method === 'waitUntilReady') {
    // The client makes the page's own page object from this.
    if (!run.request.handle) bind(run, handles, newHandle(run, PAGE));
    return null;
  }
  if (method === 'find') return find(run, handles, scope);

  const handle = JSON.parse(run.request.handle!) as Handle;
  const commands: Commands = { ...commonCommands, ...COMMANDS[handle.tag] };
  if (!Object.hasOwn(commands, method)) {
    throw new Failure(`The page object of <${handle.tag}> has no ${method}().`, 'argument');
  }
  refuseOtherFrame(run, handles, handle);
  [run.since, run.isOnNewPage] = [handle.since, !handles.isFromThisPage(handle)];
  const search = (): Outcome<Element> => bind(run, handles, handle);
  const subject = new Subject(run, nameOf(handle), handles.hostOf(handle), search);
  return Reflect.apply(commands[method], undefined, [subject, ...args]);
}

function commandOf({ method, args, handle, turn }: Request): Command {
  const { tag, selector } = JSON.parse(handle || '{}') as Partial<Handle>;
  return {
    kind: ACTIONS.includes(method) ? 'action' : READS.includes(method) ? 'read' : 'wait',
    name: callName(method, args),
    key: JSON.stringify([tag, selector, method, args]),
    isContinued: !!turn,
  };
}

/** Carries out a run's command, and gives its result. */
export function execute(run: Run, handles: Handles, scope: ParentNode | null): Promise<unknown> {
  const { request, document } = run;
  const forPage: Commands = shakeCommands;
  if (Object.hasOwn(forPage, request.method)) {
    return Reflect.apply(forPage[request.method], undefined, [run, ...request.args]);
  }
  const trial = trialIn(document.defaultView!);
  if (!trial) return carryOut(run, handles, scope);
  run.chaperone = new Chaperone(trial);
  return run.chaperone.accompany(commandOf(request), () => carryOut(run, handles, scope));
}
