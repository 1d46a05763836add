// What a browser does to a form on Back, Forward and a reload, and what its element does about it.
import { answerOf, mayBeStored, resetField, restoreAnswer } from '../../../core/form/answers.js';
import { digestOfAnswers, type FieldModel } from '../../../core/form/field-model.js';
import { isChanged, resetBaseline, wasTypedIn } from '../../../core/form/field-state.js';
import { groupByName, isCustom, type Field } from '../../../core/form/fields.js';
import { ROW } from '../../../core/form/row-group.js';
import { whileConnected } from '../../../core/form/while-connected.js';
import type { Content } from '../content.js';
import type { FormHost } from '../host.js';
import { releaseAll } from '../out-of-play.js';
import type { Phase } from '../phase.js';
import type { Drafts } from './drafts.js';
import { isFirefox } from '../../../services/dom/platform.js';

interface Collaborators {
  content: Content;
  phase: Phase;
  drafts: Drafts;
  model: FieldModel;
}

const arrival = (): PerformanceNavigationTiming | undefined =>
  performance.getEntriesByType?.('navigation')[0] as PerformanceNavigationTiming | undefined;

/** The loader may define an element after the page has loaded, and then says when its tag arrived. */
const cameWithPage = (host: FormHost): boolean =>
  document.readyState !== 'complete' || !!host.cameWithPage;

/** Whether Back has brought the HTML from the browser's cache, as it was before any save. */
function isFromCache(host: FormHost): boolean {
  const entry = arrival();
  return entry?.type === 'back_forward' && entry.transferSize === 0 && cameWithPage(host);
}

/** Asks the server for the page again. A reload would repeat a POST. */
function loadAfresh(host: FormHost): void {
  const release = host.holdReady();
  // If the page does not unload, as when the person refuses to leave, the form must work again.
  setTimeout(release, host.submitTimeout);
  if (location.hash) history.replaceState(history.state, '', location.href.replace(/#.*/, ''));
  location.replace(location.href);
}

/**
 * Handles a page from the back/forward cache, where rows that the server has since saved still look
 * new.
 */
function watchPageCache(host: FormHost, { phase, drafts, content }: Collaborators): void {
  const onPageShow = ({ persisted }: PageTransitionEvent): void => {
    if (!persisted || !phase.hasSent) return;
    // The draft has the later corrections, and this cached page has only the refused answers.
    if (drafts.wasRefused) return void (drafts.isEditedElsewhere && loadAfresh(host));
    if (!drafts.hasChangedRows) return;
    phase.noteSent(digestOfAnswers(content.fields));
    if (drafts.hasSentCopy) loadAfresh(host);
  };
  whileConnected(host, (options) => addEventListener('pageshow', onPageShow, options));
}

/** The new rows on screen may be those that another tab has just saved. */
function watchOtherTabs(host: FormHost, drafts: Drafts): void {
  const onStorage = ({ key, oldValue }: StorageEvent): void => {
    if (key === host.persist) drafts.followOtherTab(oldValue);
  };
  whileConnected(host, (options) => addEventListener('storage', onStorage, options));
}

/**
 * Undoes a restoring of fields that came too early to note their values first. Firefox restores
 * during parsing, and the others before a loader that is slower than the page.
 */
function undoEarlyRestoring(host: FormHost, model: FieldModel): void {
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
function undoBrowserRestoring(host: FormHost, { model, content }: Collaborators): void {
  let answers: [group: Field[], answer: string[]][] = [];
  const onLoad = (): void => {
    const isAtRisk = (field: Field): boolean => !!host.persist || !!field.closest(ROW);
    const groups = groupByName(model.fields.filter((it) => mayBeStored(it) && isAtRisk(it)));
    answers = [...groups.values()].map((group) => [group, answerOf(group)]);
    // A browser refills no disabled field, and the answer that would enable it is not back yet.
    content.watcher.ignoring(() => releaseAll(model.fields));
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

/** Call as a form opens for the first time. */
export function noteArrival(host: FormHost, drafts: Drafts, model: FieldModel): void {
  if (isFromCache(host) && drafts.hasSentCopy) loadAfresh(host);
  undoEarlyRestoring(host, model);
}

/** Whether someone changed a field before Cleat loaded. That answer is newer than the draft's. */
export const wasBegun = (model: FieldModel): boolean =>
  model.fields.some((field) => wasTypedIn(field) && isChanged(field));

export function watchReturns(host: FormHost, collaborators: Collaborators): void {
  watchPageCache(host, collaborators);
  watchOtherTabs(host, collaborators.drafts);
  undoBrowserRestoring(host, collaborators);
}
