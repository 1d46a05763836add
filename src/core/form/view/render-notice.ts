import { html, nothing, type TemplateResult } from 'lit';
import type { Wording } from '../draft/changes.js';
import type { LostChange, Notice } from '../draft/notice.js';
import type { FormHost } from '../host.js';
import { formText, labelInRow } from '../messages.js';

const OFFERS = {
  sent: 'wizard.offerSent',
  other: 'wizard.offerOther',
  older: 'wizard.offerOlder',
} as const;

/** Placeholders for the two answers, so that each can be wrapped in a `<bdi>`. */
const [THEIRS, YOURS] = ['\uE000', '\uE001'];

export function textOfAnswer(answer: Wording, host: Element): string {
  if (answer && answer !== true) return answer;
  return formText(host, answer === '' ? 'wizard.unanswered' : answer ? 'wizard.yes' : 'wizard.no');
}

function renderConflict(conflict: Notice['conflicts'][number], host: Element): TemplateResult {
  const { rowNumber, theirs, yours = formText(host, 'wizard.removal') } = conflict;
  const label = labelInRow(host, conflict.label, rowNumber);
  const sentence = formText(host, 'wizard.conflict', { label, theirs: THEIRS, yours: YOURS });
  const parts = sentence
    .split(/([\uE000\uE001])/)
    .map((part, at) =>
      at % 2 === 0
        ? part
        : html`<bdi>${textOfAnswer(part === THEIRS ? theirs : yours, host)}</bdi>`,
    );
  return html`<p>${parts}</p>`;
}

function renderLost({ row, label, answer }: LostChange, host: Element): TemplateResult {
  const change =
    answer === undefined
      ? formText(host, 'wizard.removal')
      : html`${label}: <bdi>${textOfAnswer(answer, host)}</bdi>`;
  return html`<li>${change} ${row ? html`(<bdi>${row}</bdi>)` : nothing}</li>`;
}

type Actions = Record<'restore' | 'dismiss' | 'discard', () => void>;

const LABELS = {
  restore: 'wizard.restore',
  dismiss: 'form.dismiss',
  discard: 'wizard.discard',
} as const;

export function renderNotice(host: FormHost, notice: Notice, actions: Actions): unknown[] {
  const { offer, conflicts, lost, isMerged, files } = notice;
  const { partClasses } = host;
  const isRestored = notice.isRestored || files.length > 0;
  const hasFindings = isMerged || conflicts.length + lost.length > 0;
  const button = (part: keyof Actions, classes = partClasses[part]): TemplateResult =>
    html`<button
      type="button"
      class=${classes}
      data-cleat-button
      @click=${actions[part]}
      .textContent=${formText(host, LABELS[part])}
    ></button>`;
  const box = (classes: string, content: unknown): TemplateResult =>
    html`<div class=${classes} data-cleat-notice role="status" aria-live="polite">${content}</div>`;

  const again = files.length > 0 ? formText(host, 'form.files', { files: files.join(', ') }) : '';
  const restored = [!isMerged && formText(host, 'form.restored'), again].filter(Boolean).join(' ');
  const list = html`<p>${formText(host, 'wizard.unplaced')}</p>
    <ul>
      ${lost.map((change) => renderLost(change, host))}
    </ul>`;
  const findings = html`${isMerged ? html`<p>${formText(host, 'form.merged')}</p>` : nothing}
    ${conflicts.map((conflict) => renderConflict(conflict, host))}
    ${lost.length > 0 ? list : nothing}
    ${isRestored ? html`<p class=${partClasses.restored}>${restored}</p>` : nothing}
    <div>${button('discard')}</div>`;
  // With no draft on screen, the offer is the only thing that there is to discard.
  const dismiss =
    isRestored || hasFindings
      ? partClasses.dismiss
      : `${partClasses.dismiss} ${partClasses.discard}`;
  const offered =
    offer &&
    html`<p>${formText(host, OFFERS[offer])}</p>
      <div>${button('restore')} ${button('dismiss', dismiss)}</div>`;
  return [
    isRestored && !hasFindings
      ? box(
          partClasses.restored,
          html`<p>${restored}</p>
            <div>${button('discard')}</div>`,
        )
      : nothing,
    hasFindings || offer
      ? box(partClasses.notice, [hasFindings ? findings : nothing, offered ?? nothing])
      : nothing,
  ];
}
