// The longest journey has a file of its own, so that it runs beside the others.
import { usePlaywright } from '../../e2e/support/playwright.js';
import { CATEGORY_JOURNEYS, shakesCatalogue } from './catalogue.js';

shakesCatalogue(usePlaywright(), CATEGORY_JOURNEYS);
