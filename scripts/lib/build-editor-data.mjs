// What editors and frameworks know of the elements, all made from the manifest.
import { generateJetBrainsWebTypes } from 'custom-element-jet-brains-integration';
import { generateVsCodeCustomElementData } from 'custom-element-vs-code-integration';
import { mkdirSync, writeFileSync } from 'node:fs';
import { elementsIn } from './manifest.mjs';

const GENERIC = new Set(['cleat-tree', 'cleat-table', 'cleat-tree-select']);

/** The attributes and the properties that can be set. The text of an attribute is typed only where it is a closed set. */
function propsOf({ name: className, tagName, members, attributes = [] }) {
  const instance = `Cleat.${className}${GENERIC.has(tagName) ? '<any>' : ''}`;
  const fields = members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
  const props = new Map(
    fields.map((field) => [field.name, { ...field, type: `${instance}['${field.name}']` }]),
  );
  for (const { name, fieldName, description } of attributes) {
    const own = fieldName ? `${instance}['${fieldName}']` : 'string';
    const type = [props.get(name)?.type, `AsAttribute<${own}>`].filter(Boolean).join(' | ');
    props.set(name, { name, description, type });
  }
  return [...props.values()].map(
    ({ name, description, type }) =>
      `    /** ${description ?? ''} */\n    '${name}'?: ${type} | undefined;`,
  );
}

function elementTypes(elements) {
  const props = elements.map((it) => `  '${it.tagName}': {\n${propsOf(it).join('\n')}\n  };`);
  const events = elements.map(
    ({ tagName, events = [] }) =>
      `  '${tagName}': ${events.map(({ name }) => `'${name}'`).join(' | ') || 'never'};`,
  );
  return `import type * as Cleat from '../index.js';

type AsAttribute<Value> = Value extends number ? Value | \`\${number}\` : Value extends object ? Value | string : Value;

export interface Props {
${props.join('\n')}
}

export interface EventNames {
${events.join('\n')}
}

export type Tag = keyof Props;

export type Listener<Name> = (event: Name extends keyof HTMLElementEventMap ? HTMLElementEventMap[Name] : Event) => void;

export type Listeners<T extends Tag, Prefix extends string> = {
  [Name in EventNames[T] as \`\${Prefix}\${Name}\`]?: Listener<Name>;
};

/** An element's own props and listeners, over those that any element has. */
export type Over<Common, T extends Tag, Prefix extends string = 'on'> = Omit<Common, keyof Props[T]> & Props[T] & Listeners<T, Prefix>;
`;
}

const FRAMEWORKS = {
  react: `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { Over, Tag } from './elements.js';

type Element<T extends Tag> = HTMLElementTagNameMap[T];
type Elements = { [T in Tag]: Over<DetailedHTMLProps<HTMLAttributes<Element<T>>, Element<T>>, T> };

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}
`,
  preact: `import type { HTMLAttributes } from 'preact';
import type { Over, Tag } from './elements.js';

type Elements = { [T in Tag]: Over<HTMLAttributes<HTMLElementTagNameMap[T]>, T> };

declare module 'preact' {
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}
`,
  vue: `import type { HTMLAttributes, PublicProps } from 'vue';
import type { EventNames, Listener, Props, Tag } from './elements.js';

type Pascal<Name> = Name extends \`\${infer Head}-\${infer Rest}\` ? \`\${Capitalize<Head>}\${Pascal<Rest>}\` : Capitalize<Name & string>;
type Listeners<T extends Tag> = { [Name in EventNames[T] as \`on\${Pascal<Name>}\`]?: Listener<Name> };
type Elements = {
  [T in Tag]: new () => HTMLElementTagNameMap[T] & {
    $props: Omit<HTMLAttributes, keyof Props[T]> & Props[T] & Listeners<T> & PublicProps;
  };
};

declare module 'vue' {
  interface GlobalComponents extends Elements {}
}
`,
  svelte: `import type { HTMLAttributes } from 'svelte/elements';
import type { Listeners, Over, Tag } from './elements.js';

type Elements = { [T in Tag]: Over<HTMLAttributes<HTMLElementTagNameMap[T]>, T> & Listeners<T, 'on:'> };

declare module 'svelte/elements' {
  interface SvelteHTMLElements extends Elements {}
}
`,
};

export function buildEditorData(manifest) {
  mkdirSync('dist/types');
  writeFileSync('dist/types/elements.d.ts', elementTypes(elementsIn(manifest)));
  for (const [name, types] of Object.entries(FRAMEWORKS)) {
    writeFileSync(`dist/types/${name}.d.ts`, types);
    // So that `import 'cleat-ui/types/react'` also runs.
    writeFileSync(`dist/types/${name}.js`, 'export {};\n');
  }
  const options = { outdir: 'dist', hideLogs: true };
  generateVsCodeCustomElementData(structuredClone(manifest), options);
  generateJetBrainsWebTypes(structuredClone(manifest), { ...options, packageJson: false });
}
