// Every journey of the invoices. `npm run test:shake -- invoices` runs it.
import { usePlaywright } from '../../e2e/support/playwright.js';
import { JOURNEY_NAMES, shakesInvoices } from './invoices.js';

shakesInvoices(usePlaywright(), JOURNEY_NAMES);
