import { join } from 'node:path';
import { format } from 'prettier';
import { buildHooksJson, hooksTable } from './hook-list.mjs';
import { ROOT } from './shell.mjs';

export const HOOKS_PAGE = join(ROOT, 'docs/hooks.md');

const INTRODUCTION = `<!-- Written by \`npm run generate\` from src/core/hooks. Edit the comments there. -->

# Hooks

Every part that a person reads or operates has one of these classes, in the light DOM. They are public API: no
language, theme or release changes them. [Testing](testing.md) shows how to use them.

In JavaScript, \`cleat-ui/hooks\` exports \`hooks\`, where \`hooks.tree.row\` is \`'cleat-tree-row'\`, and \`BUSY_SELECTOR\`.
For other languages, \`dist/hooks.json\` has the same as \`hooks\` and \`busySelector\`, and the lines below as
\`descriptions\`, by class.`;

/** The manual's page of hooks. */
export async function hooksPage() {
  const list = await buildHooksJson();
  const sections = Object.keys(list.hooks).map(
    (element) => `## \`<cleat-${element}>\`\n\n${hooksTable(list, [element])}`,
  );
  const busy = `## Busy elements\n\nA page is at rest when this finds nothing:\n\n\`\`\`text\n${list.busySelector}\n\`\`\``;
  return format([INTRODUCTION, ...sections, busy].join('\n\n'), { parser: 'markdown' });
}
