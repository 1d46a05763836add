// What a row of the table of methods may say.

/** How one language writes a type. In `send` and `receive`, `$` stands for the value. */
export interface Spelling {
  type: string;
  /** The value of a parameter that is left out. */
  omitted?: string;
  /** The parameter's name, where it is not the table's. */
  name?: string;
  /** Turns an argument into what the agent takes. */
  send?: string;
  /** Turns the agent's answer into the result. */
  receive?: string;
}

/** A type in each language. Java has an overload for each of several spellings. */
export interface Type {
  js: Spelling;
  python: Spelling;
  java: Spelling[];
}

function spelt(js: Spelling | string, python: typeof js, ...java: (typeof js)[]): Type {
  const full = (it: typeof js): Spelling => (typeof it === 'string' ? { type: it } : it);
  return { js: full(js), python: full(python), java: java.map(full) };
}

/** The types of parameters and results. */
export const TYPES = {
  text: spelt('string', 'str', 'String'),
  optionalText: spelt(
    { type: 'string', omitted: "''" },
    { type: 'str', omitted: '""' },
    { type: 'String', omitted: '""' },
  ),
  textOrNull: spelt('string | null', 'str | None', 'String'),
  texts: spelt('string[]', 'list[str]', 'List<String>'),
  textOrTexts: spelt('string | string[]', 'str | list[str]', 'Object'),
  textByName: spelt('Record<string, string>', 'dict[str, str]', 'Map<String, String>'),
  record: spelt('Record<string, unknown>', 'dict[str, Any]', 'Map<String, Object>'),
  records: spelt('Record<string, unknown>[]', 'list[dict[str, Any]]', 'List<Map<String, Object>>'),
  boolean: spelt('boolean', 'bool', { type: 'boolean', receive: 'Boolean.TRUE.equals($)' }),
  integer: spelt('number', 'int', { type: 'int', receive: '((Number) $).intValue()' }),
  element: spelt('Part', 'Element', 'WebElement'),
  elements: spelt('Part[]', 'list[Element]', 'List<WebElement>'),
  partName: spelt('PartName', 'Sequence[str]', 'List<String>', {
    type: 'String...',
    send: 'List.of($)',
  }),
  itemId: spelt('string | number', 'str | int', 'Object'),
  rowId: spelt('RowId', 'RowId', 'Object'),
  rowIdOrNull: spelt('RowId | null', 'RowId | None', 'Object'),
  cellValue: spelt('CellValue', 'CellValue', 'Object'),
  cellAddress: spelt('CellAddress', 'CellAddress', 'Object'),
  condition: spelt('Record<string, unknown> | null', 'dict[str, Any] | None', 'Map<String, ?>'),
  rowRange: spelt(
    { type: '{ from?: number; count?: number }', omitted: '{}' },
    { type: 'dict[str, int]', omitted: 'None', name: 'span' },
    { type: 'Map<String, ?>', omitted: 'Map.of()' },
  ),
  rowTexts: spelt('Record<string, string>[]', 'list[dict[str, str]]', 'List<Map<String, String>>'),
  fieldValues: spelt(
    { type: 'FieldValues', omitted: '{}' },
    { type: 'FieldValues', omitted: 'None' },
    { type: 'Map<String, ?>', omitted: 'Map.of()' },
  ),
  dropPosition: spelt(
    { type: 'DropPosition', omitted: "'into'" },
    { type: 'DropPosition', omitted: '"into"' },
    { type: 'String', omitted: '"into"' },
    { type: 'DropPosition', send: '$.name().toLowerCase(Locale.ROOT)' },
  ),
  exploreOptions: spelt(
    { type: 'ExploreOptions', omitted: '{}' },
    { type: 'FieldValues', omitted: 'None', name: 'answers', send: '{"answers": $}' },
    { type: 'Map<String, ?>', omitted: 'Map.of()', name: 'answers', send: 'Map.of("answers", $)' },
  ),
  exploration: spelt(
    { type: 'Exploration', receive: 'explorationOf($)' },
    { type: 'Exploration', receive: 'exploration_of($)' },
    { type: 'Exploration', receive: 'Exploration.of($)' },
  ),
};

export type TypeName = keyof typeof TYPES;

/** Types by name, in order. `'...ids'` takes any number, and `'where?'` may be left out. */
export type Params = Record<string, TypeName>;

/** What the recorder must know of an action. */
export type RecorderFlag =
  /** No assertions follow it, since what the page shows depends on when the field loses focus. */
  | 'types'
  /** The page or the status is asserted after it, even if that is the same as before. */
  | 'decides'
  /** It writes the status line only once the application has saved it. */
  | 'saves';

/**
 * An `action` gives the page input, and is a step of `shake()`. A `read` changes nothing and
 * returns data, so it can be repeated until that is as expected. A `wait` gives no input either,
 * but is there to wait: for the element, or for a part that it returns. A `check` waits until the
 * page is as it says, and fails otherwise.
 *
 * Each read has a Playwright matcher and a Selenium condition. `matcher` names the first where
 * `toHave` and the read's name will not do, as where Playwright has taken that name.
 */
export type Method = { help: string; params?: Params } & (
  | { kind: 'action'; result?: TypeName; recorder?: RecorderFlag[] }
  | { kind: 'read'; result: TypeName; matcher?: string }
  | { kind: 'check' }
  | { kind: 'wait'; result?: TypeName }
);

export interface PageObject {
  /** Left out for a class that only holds what others share. */
  tag?: string;
  /** The page object whose methods it has too. */
  base?: string;
  help: string;
  methods: Record<string, Method>;
}
