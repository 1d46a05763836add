// What a browser does to a form on Back, Forward and a reload, and what the wizard does about it.
import { isFirefox } from '../../../services/dom/platform.js';
import { answerOf, mayBeStored, resetField, restoreAnswer } from '../../../core/form/answers.js';
import type { FieldModel } from '../../../core/form/field-model.js';
import { isChanged, resetBaseline, wasTypedIn } from '../../../core/form/field-state.js';
import { groupByName, isCustom, type Field } from '../../../core/form/fields.js';
import { ROW } from '../../../core/form/row-group.js';
import { whileConnected } from '../../../core/form/while-connected.js';
import type { Progress } from '../progress.js';
import type { WizardHost } from '../host.js';
import type { Persist } from './persist.js';
import type { Submit } from './submit.js';

const arrival = (): PerformanceNavigationTiming | undefined =>
  performance.getEntriesByType?.('navigation')[0] as PerformanceNavigationTiming | undefined;

/** The loader may define a wizard after the page has loaded, and then says when its tag arrived. */
const cameWithPage = (host: WizardHost): boolean =>
  document.readyState !== 'complete' || !!host.cameWithPage;

/** Whether Back has brought the HTML from the browser's cache, as it was before any save. */
function isFromCache(host: WizardHost): boolean {
  const entry = arrival();
  return entry?.type === 'back_forward' && entry.transferSize === 0 && cameWithPage(host);
}

/** Asks the server for the page again. A reload would repeat a POST. */
function loadAfresh(host: WizardHost): void {
  const release = host.holdReady();
  // If the page does not unload, as when the person refuses to leave, the wizard must work again.
  setTimeout(release, host.submitTimeout);
  if (location.hash) history.replaceState(history.state, '', location.href.replace(/#.*/, ''));
  location.replace(location.href);
}

/**
 * Handles a page from the back/forward cache, where rows that the server has since saved still look
 * new.
 */
function watchPageCache(
  host: WizardHost,
  progress: Progress,
  persist: Persist,
  submit: Submit,
): void {
  const onPageShow = ({ persisted }: PageTransitionEvent): void => {
    if (!persisted || !progress.hasSent) return;
    // The draft has the later corrections, and this cached page has only the refused answers.
    if (persist.wasRefused) return void (persist.isEditedElsewhere && loadAfresh(host));
    if (!persist.hasChangedRows) return;
    submit.warnOfRepeat();
    if (persist.hasSentCopy) loadAfresh(host);
  };
  whileConnected(host, (options) => addEventListener('pageshow', onPageShow, options));
}

/** The new rows on screen may be those that another tab has just saved. */
function watchOtherTabs(host: WizardHost, persist: Persist, submit: Submit): void {
  const onStorage = (event: StorageEvent): void => {
    if (persist.noteDeletion(event) && persist.hasChangedRows) submit.warnOfRepeat();
  };
  whileConnected(host, (options) => addEventListener('storage', onStorage, options));
}

/**
 * Undoes a restoring of fields that came too early to note their values first. Firefox restores
 * during parsing, and the others before a loader that is slower than the page.
 */
function undoEarlyRestoring(host: WizardHost, model: FieldModel): void {
  const isRestored = isFirefox()
    ? arrival()?.type !== 'navigate'
    : arrival()?.type === 'back_forward' && document.readyState === 'complete';
  if (!isRestored || !cameWithPage(host)) return;
  const refilled = model.fields.filter(
    (field) =>
      !isCustom(field) &&
      mayBeStored(field) &&
      !field.matches(':focus') &&
      (field.closest(ROW) || (host.persist && isChanged(field))),
  );
  model.write(() => refilled.forEach(resetField));
  refilled.forEach(resetBaseline);
}

/**
 * Undoes the browser's restoring of typed values, which happens by field name between `load` and
 * `pageshow`. In a formset a name is a position, so it may now be another record's. With a draft it
 * is not needed.
 */
function undoBrowserRestoring(host: WizardHost, model: FieldModel): void {
  let answers: [group: Field[], answer: string[]][] = [];
  const onLoad = (): void => {
    const isAtRisk = (field: Field): boolean => !!host.persist || !!field.closest(ROW);
    const groups = groupByName(model.fields.filter((it) => mayBeStored(it) && isAtRisk(it)));
    answers = [...groups.values()].map((group) => [group, answerOf(group)]);
  };
  const onPageShow = (): void => {
    const changed = answers.splice(0).filter(([group, was]) => `${answerOf(group)}` !== `${was}`);
    model.write(() => changed.forEach(([group, answer]) => restoreAnswer(group, answer)));
  };
  whileConnected(host, (options) => {
    if (document.readyState === 'complete' || arrival()?.type === 'navigate') return;
    // Added at the last moment, it runs after the page's own listeners, which may fill fields in.
    const onFirst = (): void => addEventListener('load', onLoad, { ...options, once: true });
    document.addEventListener(
      'readystatechange',
      () => document.readyState === 'complete' && onFirst(),
      options,
    );
    addEventListener('pageshow', onPageShow, { ...options, once: true, capture: true });
  });
}

/** Call as a wizard opens for the first time. */
export function noteArrival(host: WizardHost, persist: Persist, model: FieldModel): void {
  if (isFromCache(host) && persist.hasSentCopy) loadAfresh(host);
  undoEarlyRestoring(host, model);
}

/** Whether someone changed a field before Cleat loaded. That answer is newer than the draft's. */
export const wasBegun = (model: FieldModel): boolean =>
  model.fields.some((field) => wasTypedIn(field) && isChanged(field));

export function watchReturns(
  host: WizardHost,
  { progress, persist, model }: { progress: Progress; persist: Persist; model: FieldModel },
  submit: Submit,
): void {
  watchPageCache(host, progress, persist, submit);
  watchOtherTabs(host, persist, submit);
  undoBrowserRestoring(host, model);
}
