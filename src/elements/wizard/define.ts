import { define } from '../../core/element/define.js';
import { CleatWizardPage } from './wizard-page.js';
import { CleatWizard } from './wizard.js';

define('cleat-wizard-page', CleatWizardPage);
define('cleat-wizard', CleatWizard);
