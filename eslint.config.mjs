import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { importCircles } from './scripts/lib/import-circles.mjs';

const within = (layer, folders) => folders.split(' ').map((folder) => `${layer}/${folder}`);
const BASICS = [...within('services', 'dom schedule errors log'), 'text/format', 'core/hooks'];
const CORE = within('core', 'element form markup saving values');
const FAMILIES = within(
  'elements',
  'form wizard dialog tree table tree-select repeat template formset message',
);

/** For each folder of `src`, the other folders that it may import. */
const MAY_IMPORT = {
  ...Object.fromEntries(BASICS.map((folder) => [folder, BASICS])),
  ...Object.fromEntries(CORE.map((folder) => [folder, ['core/element', ...BASICS]])),
  ...Object.fromEntries(FAMILIES.map((folder) => [folder, [...CORE, ...BASICS]])),
  'core/form': [...CORE, ...BASICS],
  'elements/tree-select': ['elements/tree', ...CORE, ...BASICS],
  'elements/table': ['elements/tree', 'elements/dialog', ...CORE, ...BASICS],
  'text/xtemplate': ['text/format'],
  'text/catalogs': ['text/format', 'services/errors', 'services/log'],
  'text/locales': ['core/element'],
  'automation/page': BASICS,
  'automation/shake': [...within('automation', 'page agent'), ...BASICS],
  'automation/agent': [...within('automation', 'page shake'), 'text/format', ...BASICS],
  'automation/client': ['automation/agent'],
  'automation/testing': [...within('automation', 'page agent client'), ...BASICS],
  'automation/recorder': [...within('automation', 'page agent'), ...BASICS],
  'automation/selenium': within('automation', 'agent client'),
  'automation/playwright': within('automation', 'agent client'),
  react: [...FAMILIES, 'core/element', 'services/dom'],
};

/** Matches a relative import of a folder that `folder` may not import. */
function wrongWay(folder) {
  const allowed = [folder, ...MAY_IMPORT[folder]];
  const banned = Object.keys(MAY_IMPORT).filter((it) => !allowed.includes(it));
  // A path within a layer does not name the layer.
  const paths = banned.map((it) => it.replace(`${folder.split('/')[0]}/`, ''));
  return {
    regex: `^(\\.\\./)+(${paths.join('|')})/`,
    message: `${folder}/ may import only ${MAY_IMPORT[folder].join(', ')}.`,
  };
}

const restrictImports = (files, ...patterns) => ({
  files: [files],
  ignores: ['**/*.test.ts'],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

const importDirection = Object.keys(MAY_IMPORT).map((folder) =>
  restrictImports(`src/${folder}/**/*.ts`, wrongWay(folder)),
);

/** In the tree, a feature knows only its host, and the state knows nothing above it. */
const treeLayer = (folder, regex, message) =>
  restrictImports(`src/elements/tree/${folder}/*.ts`, wrongWay('elements/tree'), {
    regex,
    message,
  });
const treeLayers = [
  treeLayer(
    'features',
    '^\\./|/features/|^\\.\\./(tree|index|runtime/runtime|features)\\.js$',
    'A feature imports neither the element nor another feature. Import a command.',
  ),
  treeLayer(
    'state',
    '^lit|/(commands|features|loading|runtime|view)/|^\\.\\./(tree|index)\\.js$',
    'The state has no DOM, and knows nothing that is built on it.',
  ),
  treeLayer('view', '/features/|^\\.\\./(tree|index)\\.js$', 'The view knows no single feature.'),
];

const smallCircles = {
  files: ['src/**/*.ts'],
  ignores: ['**/*.test.ts'],
  plugins: { cleat: { rules: { 'import-circles': importCircles } } },
  rules: { 'cleat/import-circles': ['error', 5] },
};

const wholeElements = {
  files: ['src/{elements,core,services,text}/**/*.ts'],
  ignores: ['**/*.test.ts'],
  rules: {
    'no-restricted-syntax': [
      'error',
      {
        selector: 'ImportExpression',
        message: 'An element arrives whole. Import this at the top.',
      },
      {
        selector: [
          'ImportDeclaration[source.value="lit"] [imported.name="isServer"]',
          'MemberExpression[object.name="CSS"]',
          'NewExpression[callee.name="ResizeObserver"]',
          'CallExpression[optional=false][callee.property.name=/^(scrollIntoView|checkVisibility)$/]',
        ].join(),
        message: 'This fails under jsdom. Use services/dom/platform.ts.',
      },
    ],
  },
};

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', 'storybook-static', '.cache', 'clients']),
  js.configs.recommended,
  ts.configs.recommended,
  lit['flat/recommended'],
  wc['flat/recommended'],
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['**/*.test.ts'],
    // Chai's `expect(x).to.be.true` is an expression.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
  importDirection,
  treeLayers,
  smallCircles,
  wholeElements,
);
