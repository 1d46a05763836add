import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Localizer } from '../../../core/element/localizer.js';
import type { WizardMessageKey } from '../messages.js';
import type { Page } from '../controllers/pages.js';
import type { WizardHost } from '../host.js';

export type WizardTexts = Localizer<WizardMessageKey>;

export const titleOf = (page: Page, index: number, texts: WizardTexts): string =>
  page.label || texts.text('wizard.untitled', { number: index + 1 });

interface Steps {
  pages: readonly Page[];
  invalid: ReadonlySet<string | undefined>;
  shown: ReadonlySet<string>;
  onChoose(page: string): void;
}

export function renderSteps(
  wizard: WizardHost,
  texts: WizardTexts,
  { pages, invalid, shown, onChoose }: Steps,
): TemplateResult | typeof nothing {
  const current = pages.findIndex(({ name }) => name === wizard.page);
  if (current < 0) return nothing;

  const renderStep = (page: Page, index: number): TemplateResult => {
    const label = titleOf(page, index, texts);
    const isInvalid = invalid.has(page.name);
    const isDone = index < current && !isInvalid && shown.has(page.name);
    const state = isInvalid ? 'wizard.stepInvalid' : isDone && 'wizard.stepDone';
    return html`<li>
      <button
        type="button"
        class=${wizard.partClasses.step}
        data-page=${page.name}
        aria-current=${index === current ? 'step' : nothing}
        aria-label=${state ? texts.text(state, { label }) : nothing}
        ?data-done=${isDone}
        ?data-invalid=${isInvalid}
        @click=${() => onChoose(page.name)}
      >
        <span>${label}</span>
      </button>
    </li>`;
  };

  const progress = texts.text('wizard.progress', { number: current + 1, total: pages.length });
  // Lit's `repeat` would leave a comment node behind for each step that leaves the route.
  return html`<div data-cleat-header>
    <div class=${wizard.partClasses.progress} role="status">
      <span>${progress}</span> <b>${pages[current].label}</b>
    </div>
    <ol class=${wizard.partClasses.steps} aria-label=${texts.text('wizard.steps')}>
      ${pages.map((page, index) => keyed(page.name, renderStep(page, index)))}
    </ol>
  </div>`;
}
