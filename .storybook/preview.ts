import type { Preview, StoryContext } from '@storybook/web-components-vite';
import type { ArgsStoryFn } from 'storybook/internal/types';
import { html, nothing } from 'lit';
import '../src/fields.css';
import { logEvents } from './actions.js';
import { describeControls } from './describe-controls.js';
import { DocsPage } from './docs-page.js';
import { drawOnceRenderer } from './docs-renderer.js';
import './live-example.js';
import { outlineHooks } from './outline-hooks.js';
import './preview.css';
import { wholePage } from './whole-page.js';

import.meta.glob(['../src/text/locales/*.ts', '!**/*.test.ts'], { eager: true });
logEvents();

const toolbar = (title: string, icon: string, items: unknown[]) => ({
  toolbar: { title, icon, items, dynamicTitle: true },
});

/** Storybook takes Alt+arrows and letters that reach the window for shortcuts of its own. */
function stopHandledKey(event: KeyboardEvent): void {
  if (event.defaultPrevented) event.stopPropagation();
}

/** A story renders the text of its example, and "Show code" makes a page of that. */
function exampleText(drawn: string, context: StoryContext): string {
  const text: unknown = (context.originalStoryFn as ArgsStoryFn)(context.args, context);
  return typeof text === 'string' ? wholePage(text, `${context.title}: ${context.name}`) : drawn;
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
  argTypesEnhancers: [describeControls],
  decorators: [
    (story, { parameters }) => {
      const source: unknown = story();
      if (typeof source !== 'string') return html`${source}`;
      return html`<live-example
        .stylesheets=${parameters.stylesheets}
        .source=${source}
      ></live-example>`;
    },
    (story) => {
      // On the document, because `confirmDialog` puts its dialog outside the story.
      document.addEventListener('keydown', stopHandledKey);
      return story();
    },
    (story, { globals, viewMode }) => {
      // On the whole page, for the same reason. The prose of a Docs page says that it is English.
      const page = document.documentElement;
      page.style.colorScheme = globals.scheme;
      page.lang = globals.language;
      page.dir = globals.direction;
      outlineHooks(globals.hooks === 'on');
      const isAmongProse = viewMode === 'docs';
      return html`<div
        class="story"
        lang=${isAmongProse ? globals.language : nothing}
        dir=${isAmongProse ? globals.direction : nothing}
      >
        ${story()}
      </div>`;
    },
  ],
  parameters: {
    docs: {
      page: DocsPage,
      renderer: drawOnceRenderer,
      codePanel: true,
      source: { language: 'html', excludeDecorators: true, transform: exampleText },
    },
    controls: { expanded: true },
    options: {
      storySort: {
        order: [
          'Cleat',
          'Start',
          'Catalogue',
          'Form',
          'Wizard',
          'Dialog',
          'Tree',
          'Table',
          'Tree select',
          'Formset',
          'Repeat',
          'Template',
          'Message',
          '*',
          'Manual',
        ],
      },
    },
    // The journeys run axe on every story themselves, and two runs at once would collide.
    a11y: { test: 'off' },
  },
};

export default preview;
