import { define } from '../../core/element/define.js';
import type { GuardEvent } from '../../core/element/guard-event.js';
import type { FinishDetail } from './controllers/navigator.js';
import type { CheckDetail, PageChangeDetail } from './navigation.js';
import { CleatWizardPage } from './wizard-page.js';
import { CleatWizardReview } from './wizard-review.js';
import { CleatWizard } from './wizard.js';

define('cleat-wizard-page', CleatWizardPage);
define('cleat-wizard', CleatWizard);
define('cleat-wizard-review', CleatWizardReview);

export * from '../../core/form/exports.js';
export { CleatWizard, CleatWizardPage, CleatWizardReview };
export type { CheckDetail, FinishDetail, PageChangeDetail };

declare global {
  interface HTMLElementTagNameMap {
    'cleat-wizard': CleatWizard;
    'cleat-wizard-page': CleatWizardPage;
    'cleat-wizard-review': CleatWizardReview;
  }
  interface GlobalEventHandlersEventMap {
    'cleat-check': GuardEvent<CheckDetail>;
    'cleat-before-page-change': GuardEvent<PageChangeDetail>;
    'cleat-page-change': CustomEvent<PageChangeDetail>;
    'cleat-before-finish': GuardEvent<FinishDetail>;
    'cleat-finish': CustomEvent<FinishDetail>;
    'cleat-before-cancel': GuardEvent<null>;
    'cleat-cancel': CustomEvent<null>;
  }
}
