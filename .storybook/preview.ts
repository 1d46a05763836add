import type { Preview } from '@storybook/web-components-vite';
import { html } from 'lit';
import { logEvents } from './actions.js';
import { DocsPage } from './docs-page.js';
import { outlineHooks } from './outline-hooks.js';
import './preview.css';

import.meta.glob(['../src/text/locales/*.ts', '!**/*.test.ts'], { eager: true });
logEvents();

const toolbar = (title: string, icon: string, items: unknown[]) => ({
  toolbar: { title, icon, items, dynamicTitle: true },
});

/** Storybook takes Alt+arrows and letters that reach the window for shortcuts of its own. */
function stopHandledKey(event: KeyboardEvent): void {
  if (event.defaultPrevented) event.stopPropagation();
}

const preview: Preview = {
  globalTypes: {
    scheme: toolbar('Colour scheme', 'mirror', ['light', 'dark']),
    language: toolbar('Language', 'globe', 'en de fr es pt it nl pl ru ar ja zh'.split(' ')),
    direction: toolbar('Direction', 'transfer', ['ltr', 'rtl']),
    hooks: toolbar('Hooks', 'outline', [
      { value: 'off', title: 'Hooks hidden' },
      { value: 'on', title: 'Hooks outlined' },
    ]),
  },
  initialGlobals: { scheme: 'light', language: 'en', direction: 'ltr', hooks: 'off' },
  decorators: [
    (story) => {
      // On the document, because `confirmDialog` puts its dialog outside the story.
      document.addEventListener('keydown', stopHandledKey);
      return story();
    },
    (story, { globals }) => {
      const page = document.documentElement;
      page.style.colorScheme = globals.scheme;
      page.lang = globals.language;
      page.dir = globals.direction;
      outlineHooks(globals.hooks === 'on');
      return html`<div class="story">${story()}</div>`;
    },
  ],
  parameters: {
    docs: { page: DocsPage, source: { excludeDecorators: true } },
    options: { storySort: { order: ['Start'] } },
    // The journeys run axe on every story themselves, and two runs at once would collide.
    a11y: { test: 'off' },
  },
};

export default preview;
