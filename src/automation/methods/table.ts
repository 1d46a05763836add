// Every method of the page objects. `npm run generate` writes the JavaScript, Python and Java
// classes, the manual's tables and `agent/method-flags.ts` from this.
import type { Method, PageObject, Params, RecorderFlag, TypeName } from './types.js';

function action(help: string, params?: Params, ...recorder: RecorderFlag[]): Method {
  return { kind: 'action', help, params, recorder };
}

function read(help: string, result: TypeName, params?: Params): Method {
  return { kind: 'read', help, result, params };
}

const matchedBy = (matcher: string, method: Method): Method => ({ ...method, matcher }) as Method;

function check(help: string, params: Params): Method {
  return { kind: 'check', help, params };
}

function wait(help: string, result?: TypeName, params?: Params): Method {
  return { kind: 'wait', help, result, params };
}

const ROW: Params = { id: 'rowId' };
const ROWS: Params = { '...ids': 'rowId' };
const KEY: Params = { key: 'text' };
const INDEX: Params = { index: 'integer' };

/** By the name of each class, less `Harness`. A base comes before the classes that are built on it. */
export const PAGE_OBJECTS: Record<string, PageObject> = {
  '': {
    help: 'What all page objects share. Each method waits before and after it acts.',
    methods: {
      ready: wait(
        'Waits until the element and those in it are ready, or wait behind a modal dialog.',
      ),
      settle: wait(
        'Waits until the element is ready or has gone. Returns whether it is still there.',
        'boolean',
      ),
      part: wait(
        'Waits for one of its own parts: a hook, and perhaps a `data-` key and value.',
        'element',
        { part: 'partName' },
      ),
      error: read(
        "The text of the element's error part, or `null` if it shows none.",
        'textOrNull',
      ),
    },
  },

  Fields: {
    base: '',
    help: 'What the page objects of the form, the wizard and the dialog share.',
    methods: {
      fill: action(
        'Gives fields their values, by name and in order. In a wizard they must be on the current page. Fails if a field ends with another value.',
        { values: 'fieldValues' },
        'types',
      ),
      errors: read(
        'The messages on show: those beside fields, and then that of the error part.',
        'texts',
      ),
      fieldErrors: read(
        "The messages beside fields, by the field's name, on whichever page they are.",
        'textByName',
      ),
      invalidFields: read('The names of those fields, sorted.', 'texts'),
    },
  },

  Form: {
    tag: 'cleat-form',
    base: 'Fields',
    help: 'Drives a `<cleat-form>`. A submit that a check, a guard or the server refuses is no failure: ask `errors()`.',
    methods: {
      submit: action(
        'Clicks the first submit button, or the one with this text, value or name. Waits for the save or the next page.',
        { 'button?': 'optionalText' },
        'decides',
      ),
      values: matchedBy(
        'toHaveAnswers',
        read('The typed values by name. A file is given by its name.', 'record'),
      ),
      isDirty: read(
        'Whether something differs from what the server rendered or last saved.',
        'boolean',
      ),
      status: read('The text of the status line.', 'text'),
    },
  },

  Wizard: {
    tag: 'cleat-wizard',
    base: 'Fields',
    help: 'Drives a `<cleat-wizard>`. A move that a check or a guard stops is no failure: ask `errors()`.',
    methods: {
      page: matchedBy('toBeOnPage', read('The name of the current page.', 'text')),
      steps: read('The names of the pages in the list of steps.', 'texts'),
      isLast: matchedBy('toBeOnLastPage', read('Whether the forward button is Finish.', 'boolean')),
      next: action('Clicks Next.', {}, 'decides'),
      back: action('Clicks Back.', {}, 'decides'),
      goTo: action("Clicks a page's step.", { name: 'text' }, 'decides'),
      finish: action('Clicks Finish. If that submits a form, it waits for the next page.'),
      cancel: action('Clicks Cancel.'),
      explore: {
        kind: 'action',
        help: 'Walks every route with made-up answers, and never presses Finish. Fails where a route is broken.',
        params: { 'options?': 'exploreOptions' },
        result: 'exploration',
      },
    },
  },

  Dialog: {
    tag: 'cleat-dialog',
    base: 'Fields',
    help: 'Drives a `<cleat-dialog>`. Where several match, `find` takes the one that is open.',
    methods: {
      isOpen: read('Whether it is open. A dialog that has been removed is not.', 'boolean'),
      title: matchedBy(
        'toHaveHeading',
        read('The heading, or `null` if it has none.', 'textOrNull'),
      ),
      accept: action('Clicks Accept.'),
      cancel: action('Clicks Cancel.'),
    },
  },

  Tree: {
    tag: 'cleat-tree',
    base: '',
    help: "Drives a `<cleat-tree>`. It opens and scrolls its way to any row that it is asked about. For a row that is not loaded yet, give a list of its ancestors' ids and then its own.",
    methods: {
      row: wait("A row's element, in view.", 'element', ROW),
      rowIds: matchedBy(
        'toHaveRows',
        read(
          'The ids of the rows in the DOM, in order: all of them up to 200, and above that a window.',
          'texts',
        ),
      ),
      labels: read('The labels of the same rows.', 'texts'),
      rowCount: read('How many rows there are, in the window or out of it.', 'integer'),
      selectedIds: read('The whole selection, in view or not, as strings.', 'texts'),
      label: read("The text of a row's label.", 'text', ROW),
      cell: read("The text of a row's cell.", 'text', { ...ROW, column: 'text' }),
      position: read('Which row of its folder it is, from 1.', 'integer', ROW),
      parentId: read("The id of a row's folder, or `null` at the top level.", 'textOrNull', ROW),
      status: read('The text of the status line.', 'text'),
      select: action(
        'Makes these rows the selection, by a click and Ctrl+clicks, or by their checkboxes.',
        ROWS,
      ),
      selectRange: action('Clicks one row and Shift+clicks another.', {
        fromId: 'rowId',
        toId: 'rowId',
      }),
      expand: action('Opens a folder, if it is not open, and waits for its children.', ROW),
      collapse: action('Closes a folder, if it is open.', ROW),
      check: action("Ticks a row's box, if it is not ticked.", ROW),
      uncheck: action("Clears a row's box, if it is ticked or mixed.", ROW),
      filter: action('Replaces the text of the search box.', { text: 'text' }),
      sortBy: action("Clicks a column's heading.", { column: 'text' }),
      activate: action('Presses Enter on a row.', ROW),
      rename: action(
        'Presses F2 on a row, types the label and presses Enter.',
        { ...ROW, label: 'text' },
        'saves',
      ),
      create: action(
        'Creates a row in a folder, or with `null` at the top level, by typing its label.',
        { parent: 'rowIdOrNull', label: 'text' },
        'saves',
      ),
      editCell: action(
        "Opens a cell's editor, gives it the value and presses Enter.",
        { ...ROW, column: 'text', value: 'cellValue' },
        'saves',
      ),
      runAction: action(
        "Runs one of the tree's `actions` on the selection, or a built-in one such as `cut`.",
        { id: 'text' },
        'saves',
      ),
      drag: action(
        'Drags a row, with the selection if it is part of that, to another row. By default it drops into that row.',
        { ...ROW, target: 'rowId', 'where?': 'dropPosition' },
        'saves',
      ),
      removeSelected: action('Clicks Remove.', {}, 'decides', 'saves'),
      undo: action('Clicks Undo.', {}, 'saves'),
      redo: action('Clicks Redo.', {}, 'saves'),
      retry: action(
        'Clicks the first Try again, of a load or of an edit that was not saved.',
        {},
        'saves',
      ),
      discard: action('Clicks Discard, for the first edit that was not saved.', {}, 'saves'),
      keepMine: action('Clicks Keep mine, for the first conflict.', {}, 'saves'),
      useTheirs: action('Clicks Use theirs, for the first conflict.', {}, 'saves'),
    },
  },

  Table: {
    tag: 'cleat-table',
    base: 'Tree',
    help: "Drives a `<cleat-table>`, with all of a tree's methods too. It scrolls to any row or column.",
    methods: {
      rows: matchedBy(
        'toHaveRowTexts',
        read(
          "Each row's texts by column key, for `count` rows (200 by default) starting at `from` (0).",
          'rowTexts',
          { 'range?': 'rowRange' },
        ),
      ),
      columns: read('The keys of the columns on show, in order.', 'texts'),
      selectedCount: read('How many rows are selected, loaded or not.', 'integer'),
      total: read("The text of a column's total.", 'text', KEY),
      where: action("Replaces a column's filter, or with `null` removes it.", {
        ...KEY,
        condition: 'condition',
      }),
      thenSortBy: action("Shift+clicks a column's heading.", KEY),
      selectAll: action("Ticks the heading's box, if it is not ticked."),
      hideColumn: action('Unticks a column in the list of columns.', KEY),
      showColumn: action('Ticks a column in the list of columns.', KEY),
      pinColumn: action('Pins a column at the start, from its menu.', KEY),
      moveColumn: action('Moves a column to a place among those on show, from 0.', {
        ...KEY,
        ...INDEX,
      }),
      copy: {
        kind: 'action',
        help: 'Clicks one cell, Shift+clicks another and copies. Returns the text.',
        params: { first: 'cellAddress', last: 'cellAddress' },
        result: 'text',
      },
      paste: action(
        'Clicks a cell and pastes tab-separated text.',
        { ...ROW, ...KEY, text: 'text' },
        'saves',
      ),
      exportCsv: wait('The text of the CSV export, without its byte order mark.', 'text'),
    },
  },

  TreeSelect: {
    tag: 'cleat-tree-select',
    base: '',
    help: 'Drives a `<cleat-tree-select>`. It opens the list and finds its way to any item.',
    methods: {
      value: matchedBy(
        'toHaveChosen',
        read('The chosen id, or an empty string. With `multiple`, the list of ids.', 'textOrTexts'),
      ),
      choose: action('Makes these items the value, by clicks in the list, and closes it.', ROWS),
      search: action(
        'Types a search, and leaves the list open on its matches.',
        { text: 'text' },
        'types',
      ),
      clear: action('Clicks Clear, if anything is chosen.'),
    },
  },

  Formset: {
    tag: 'cleat-formset',
    base: '',
    help: 'Drives a `<cleat-formset>`. An `index` is a position among the live rows, from 0.',
    methods: {
      rows: wait('The rows that are not removed, in order.', 'elements'),
      values: matchedBy(
        'toHaveRowValues',
        read('The typed values of each of those rows, by short name.', 'records'),
      ),
      status: read('The text of the status line.', 'text'),
      add: {
        kind: 'action',
        help: 'Clicks Add, fills the new row by short name, such as `qty`, and returns that row.',
        params: { 'values?': 'fieldValues' },
        result: 'element',
        recorder: ['saves'],
      },
      fill: action(
        "Gives a row's fields their values, by short name.",
        { ...INDEX, values: 'fieldValues' },
        'types',
      ),
      remove: action("Clicks the row's `remove` button.", INDEX, 'decides', 'saves'),
      moveUp: action("Clicks the row's `up` button.", INDEX, 'saves'),
      moveDown: action("Clicks the row's `down` button.", INDEX, 'saves'),
      undo: action('Clicks Undo.', {}, 'saves'),
    },
  },

  Repeat: {
    tag: 'cleat-repeat',
    base: '',
    help: 'Reads a `<cleat-repeat>`.',
    methods: {
      ids: read('The ids of the items on show, in order.', 'texts'),
      item: wait("An item's first top-level element.", 'element', { id: 'itemId' }),
    },
  },

  Page: {
    tag: 'html',
    base: '',
    help: "Checks what is outside Cleat's elements. Each check waits until it holds. In a text or a path, `*` stands for anything, and `{id}`, `{code}`, `{date}`, `{time}` and `{duration}` each for one of that kind.",
    methods: {
      expectText: check('Expects a visible element to have this text, or a field this value.', {
        selector: 'text',
        text: 'text',
      }),
      expectNoText: check('Expects no visible element to have just this text.', { text: 'text' }),
      expectShown: check('Expects an element to be visible.', { selector: 'text' }),
      expectCount: check('Expects this many visible elements.', {
        selector: 'text',
        count: 'integer',
      }),
      expectWrite: check(
        'Expects such a request to have been answered so, since it was last expected. It needs `requests`.',
        { method: 'text', path: 'text', status: 'integer' },
      ),
      expectLoad: check(
        'Expects this page to have loaded with this status, since the last call of this page object.',
        { path: 'text', status: 'integer' },
      ),
      hideRecorder: wait("Keeps the recorder's panel off this page."),
    },
  },
};
