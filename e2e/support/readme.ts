import { blocksIn } from './examples.js';
import { readProjectFile } from './pages.js';

const text = readProjectFile('README.md');
const blocks = blocksIn(text);
const wizardAt = blocks.findIndex(({ code }) => code.includes('<cleat-wizard'));

/** The README's two examples, each a page and its tests, and what it says that `shake()` finds. */
export const README = {
  quickStart: blocks.slice(0, wizardAt),
  wizard: blocks.slice(wizardAt),
  finding: /```text\n([^]*?)\n```/.exec(text)![1],
};
