import type { StorybookConfig } from '@storybook/web-components-vite';
import { join } from 'node:path';
import { mergeConfig } from 'vite';
import { writeListing } from '../scripts/lib/listing.mjs';
import { ROOT } from '../scripts/lib/shell.mjs';
import { apiPlugin } from './api-plugin.ts';
import { examplePlugin } from './example-plugin.ts';
import { manualPlugin, writeManualPages } from './manual-pages.ts';
import { writeSourcePages } from './source-pages.ts';

writeListing();

const config: StorybookConfig = {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/*.mdx', '../stories/*.stories.ts', writeManualPages()],
  addons: [
    join(ROOT, '.storybook/recorder/preset.ts'),
    '@storybook/addon-docs',
    '@storybook/addon-a11y',
  ],
  staticDirs: [
    { from: '../examples/clean-up', to: '/clean-up' },
    // Not at /docs, where it would hide the Markdown from the development server.
    { from: '../docs', to: '/pictures/docs' },
    { from: writeSourcePages(), to: '/source' },
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  viteFinal: (vite) =>
    mergeConfig(vite, {
      plugins: [apiPlugin, examplePlugin, manualPlugin],
      // The minifier rewrites light-dark() into something that ignores the toolbar's colour scheme.
      build: { cssMinify: false },
      // Stories share code with the examples, which import the package by its name.
      resolve: { alias: [{ find: /^cleat-ui$/, replacement: join(ROOT, 'src/index.ts') }] },
    }),
  // The highlighter observes the body anew after each change to the DOM. When that change is a tree
  // fitting its rows to a new size, the browser reports a ResizeObserver loop.
  features: { sidebarOnboardingChecklist: false, highlight: false },
};

export default config;
