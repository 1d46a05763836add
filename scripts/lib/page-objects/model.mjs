// The table of methods, in the form that the writers of each language take.
import { tsImport } from 'tsx/esm/api';

const load = (name) => tsImport(`../../../src/automation/methods/${name}.ts`, import.meta.url);
const [{ PAGE_OBJECTS }, { TYPES }] = await Promise.all([load('table'), load('types')]);

export const NOTICE = 'Written by `npm run generate` from src/automation/methods/table.ts.';

const readParam = ([key, type]) => ({
  name: key.replace(/\W/g, ''),
  type: TYPES[type],
  isRest: key.startsWith('...'),
  isOptional: key.endsWith('?'),
});

const readMethod = ([name, { params = {}, result, recorder = [], ...rest }]) => ({
  ...rest,
  resultName: result,
  name,
  recorder,
  params: Object.entries(params).map(readParam),
  result: TYPES[result],
});

export const CLASSES = Object.entries(PAGE_OBJECTS).map(([name, { methods, ...rest }]) => ({
  ...rest,
  name,
  methods: Object.entries(methods).map(readMethod),
}));

/** The classes that drive an element. */
export const HARNESSES = CLASSES.filter(({ tag }) => tag);

/** The harness that this one extends, if any. */
export const parentOf = ({ base }) => HARNESSES.find(({ name }) => name === base);

/** A class's own methods, after those of its bases. */
export function allMethodsOf({ base, methods }) {
  const inherited = CLASSES.filter(({ name }) => name === base).flatMap(allMethodsOf);
  return [...inherited, ...methods];
}

const capitalised = (word) => word[0].toUpperCase() + word.slice(1);
const matcherOf = ({ name, matcher }) =>
  matcher ?? (/^is[A-Z]/.test(name) ? `toBe${name.slice(2)}` : `toHave${capitalised(name)}`);

const reads = CLASSES.flatMap(({ name: owner, methods }) =>
  methods
    .filter(({ kind }) => kind === 'read')
    .map((it) => ({ ...it, owner, matcher: matcherOf(it) })),
);

/**
 * Each read as an assertion: `toHaveStatus` in Playwright, and `hasStatus` in Selenium. `owners` are the
 * classes that have the read. One that gives a boolean expects `true`, and one that gives a text takes a pattern too.
 */
export const EXPECTATIONS = [...new Set(reads.map(({ matcher }) => matcher))].map((matcher) => {
  const all = reads.filter((it) => it.matcher === matcher);
  return {
    ...all[0],
    // What is expected comes after them.
    params: all[0].params.map((it) => ({ ...it, isOptional: false })),
    owners: all.map(({ owner }) => owner),
    condition: matcher.replace(/^toHave/, 'has').replace(/^toBe/, 'is'),
    isFlag: all[0].resultName === 'boolean',
    isText: /^text(OrNull)?$/.test(all[0].resultName),
  };
});

/** Applies a spelling's `send` or `receive` to some code. */
export const convert = (template = '$', code) => template.split('$').join(code);

/** Breaks a text into lines of at most this width. */
export const wrap = (text, width) => text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)`, 'g'));

export const indent = (lines, by) => lines.map((line) => line && by + line);

/** A comment of JSDoc or Javadoc, for a line with this much room. */
export const docComment = (text, width) =>
  text.length + 7 <= width
    ? [`/** ${text} */`]
    : ['/**', ...wrap(text, width - 3).map((line) => ` * ${line}`), ' */'];
