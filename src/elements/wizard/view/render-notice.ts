import { html, nothing, type TemplateResult } from 'lit';
import type { Wording } from '../draft/changes.js';
import type { LostChange, Notice } from '../draft/notice.js';
import type { WizardHost } from '../host.js';
import type { WizardTexts } from './render-steps.js';

const OFFERS = {
  sent: 'wizard.offerSent',
  other: 'wizard.offerOther',
  older: 'wizard.offerOlder',
} as const;

/** Placeholders for the two answers, so that each can be wrapped in a `<bdi>`. */
const [THEIRS, YOURS] = ['\uE000', '\uE001'];

export function textOfAnswer(answer: Wording, texts: WizardTexts): string {
  if (answer && answer !== true) return answer;
  return texts.text(answer === '' ? 'wizard.unanswered' : answer ? 'wizard.yes' : 'wizard.no');
}

function renderConflict(conflict: Notice['conflicts'][number], texts: WizardTexts): TemplateResult {
  const { rowNumber: number, theirs, yours = texts.text('wizard.removal') } = conflict;
  const label = number
    ? texts.text('wizard.rowField', { number, label: conflict.label })
    : conflict.label;
  const sentence = texts.text('wizard.conflict', { label, theirs: THEIRS, yours: YOURS });
  const parts = sentence
    .split(/([\uE000\uE001])/)
    .map((part, at) =>
      at % 2 === 0
        ? part
        : html`<bdi>${textOfAnswer(part === THEIRS ? theirs : yours, texts)}</bdi>`,
    );
  return html`<p>${parts}</p>`;
}

function renderLost({ row, label, answer }: LostChange, texts: WizardTexts): TemplateResult {
  const change =
    answer === undefined
      ? texts.text('wizard.removal')
      : html`${label}: <bdi>${textOfAnswer(answer, texts)}</bdi>`;
  return html`<li>${change} ${row ? html`(<bdi>${row}</bdi>)` : nothing}</li>`;
}

export function renderNotice(
  wizard: WizardHost,
  texts: WizardTexts,
  notice: Notice | undefined,
  actions: Record<'restore' | 'discard', () => void>,
): TemplateResult | typeof nothing {
  if (!notice) return nothing;
  const { offer, conflicts, lost } = notice;
  const button = (part: keyof typeof actions): TemplateResult =>
    html`<button
      type="button"
      class=${wizard.partClasses[part]}
      data-cleat-button
      @click=${actions[part]}
      .textContent=${texts.text(`wizard.${part}`)}
    ></button>`;
  const list = html`<p>${texts.text('wizard.unplaced')}</p>
    <ul>
      ${lost.map((change) => renderLost(change, texts))}
    </ul>`;
  return html`<div class=${wizard.partClasses.notice} role="status" aria-live="polite">
    ${conflicts.map((conflict) => renderConflict(conflict, texts))}
    ${lost.length > 0 ? list : nothing}
    ${offer ? html`<p>${texts.text(OFFERS[offer])}</p>` : nothing}
    <div>${offer ? button('restore') : nothing} ${button('discard')}</div>
  </div>`;
}
