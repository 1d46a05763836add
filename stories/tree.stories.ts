import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import '../src/fields.css';
import { confirmDialog, itemsFromRows, UserError } from '../src/index.js';
import { FileServer } from './support/file-server.js';
import { latency, numberedItems, projectFiles } from './support/tree-data.js';

/** A tree with the controls' values as its attributes. `items` is asked once. */
const tree = (args, items, { columns, renderLabel, loadChildren } = {}) =>
  html`<cleat-tree
    label=${args.label}
    selection=${args.selection}
    cascade=${args.cascade}
    ?removable=${args.removable}
    ?renamable=${args.renamable}
    ?reorderable=${args.reorderable}
    ?filterable=${args.filterable}
    ?disabled=${args.disabled}
    ?unstyled=${args.unstyled}
    empty-message=${args.emptyMessage || nothing}
    .items=${guard([args.count], items)}
    .columns=${columns}
    .renderLabel=${renderLabel}
    .loadChildren=${loadChildren}
  ></cleat-tree>`;

const args = {
  label: 'Files',
  selection: 'multiple',
  cascade: 'all',
  removable: false,
  renamable: false,
  reorderable: false,
  filterable: false,
  disabled: false,
  unstyled: false,
  emptyMessage: '',
};

export default {
  title: 'Tree',
  component: 'cleat-tree',
  tags: ['autodocs'],
  args,
  argTypes: {
    selection: { control: 'inline-radio', options: ['multiple', 'single', 'checkbox', 'none'] },
    cascade: { control: 'inline-radio', options: ['all', 'leaves', 'top', 'off'] },
  },
} satisfies Meta;

/** Search, select, rename with F2, drag or move with Alt+arrows, remove, and undo any of it. */
export const Files: StoryObj = {
  args: { removable: true, renamable: true, reorderable: true, filterable: true },
  render: (args) => tree(args, projectFiles),
};

/** Choose rows with Ctrl and Shift, and press Remove. The rows between them stay. */
export const RemoveSelected: StoryObj = {
  args: { label: 'Records', removable: true },
  render: (args) =>
    tree(args, () => [...'ABCDEFG'].map((label) => ({ id: label.toLowerCase(), label }))),
};

/** Only the rows in view are in the DOM. Try End, Ctrl+A and Delete, and then Undo. */
export const MillionRows: StoryObj = {
  args: { label: 'Records', count: 1_000_000, removable: true, filterable: true },
  render: (args) => tree(args, () => numberedItems(args.count)),
};

const showFormData = (event) => {
  event.preventDefault();
  event.target.querySelector('output').value = new URLSearchParams(new FormData(event.target));
};

/** With `name` the tree is a form field. `cascade` says which ids it submits. */
export const Checkboxes: StoryObj = {
  args: { label: 'Categories', selection: 'checkbox', cascade: 'leaves' },
  render: (args) =>
    html`<form class="cleat-fields" @submit=${showFormData}>
      <cleat-tree
        label=${args.label}
        name="category"
        value="tea"
        required
        selection=${args.selection}
        cascade=${args.cascade}
        ?filterable=${args.filterable}
        ?disabled=${args.disabled}
        ?unstyled=${args.unstyled}
      >
        <script type="application/json">
          [
            {
              "id": "drinks",
              "label": "Drinks",
              "expanded": true,
              "children": [
                { "id": "coffee", "label": "Coffee" },
                { "id": "tea", "label": "Tea" },
                { "id": "cocoa", "label": "Cocoa (sold out)", "disabled": true }
              ]
            },
            {
              "id": "food",
              "label": "Food",
              "children": [
                { "id": "bread", "label": "Bread" },
                { "id": "cheese", "label": "Cheese" }
              ]
            }
          ]
        </script>
      </cleat-tree>
      <p><button>Submit</button> <button type="reset">Reset</button></p>
      <output></output>
    </form>`,
};

const COLUMNS = [
  { key: 'label', label: 'Name', sortable: true },
  { key: 'size', label: 'Size', align: 'end', template: '{size:fileSize}', sortable: true },
  { key: 'changed', label: 'Changed', width: 140, template: '{changed:date}', sortable: true },
];

/** `columns` makes a tree grid. Click a heading to sort. */
export const Columns: StoryObj = {
  args: { filterable: true },
  render: (args) => tree(args, projectFiles, { columns: COLUMNS }),
};

const withCount = ({ label, children }) =>
  children ? html`<b>${label}</b> <small>${children.length}</small>` : label;

/** `renderLabel` returns text, a DOM node or a Lit template. */
export const CustomLabels: StoryObj = {
  render: (args) =>
    html`<div class="cleat-fields">${tree(args, projectFiles, { renderLabel: withCount })}</div>`,
};

const failedOnce = new WeakSet();

async function loadChildren(item) {
  await latency();
  if (item.id === 'offline' && !failedOnce.has(item)) {
    failedOnce.add(item);
    throw new UserError('The drive did not answer.');
  }
  return [
    { id: `${item.id}/more`, label: 'More', lazy: true },
    { id: `${item.id}/notes.txt`, label: 'notes.txt' },
  ];
}

/** A `lazy` folder loads when it is first expanded. The network drive fails once. */
export const LazyLoading: StoryObj = {
  args: { label: 'Drives' },
  render: (args) =>
    tree(
      args,
      () => [
        { id: 'home', label: 'Home', lazy: true, expanded: true },
        { id: 'archive', label: 'Archive', lazy: true },
        { id: 'offline', label: 'Network drive', lazy: true, expanded: true },
      ],
      { loadChildren },
    ),
};

/**
 * A removal asks first, and then the server, which keeps what is locked. Every edit, undo and redo
 * reaches the server as a list of changes.
 */
export const ServerInStep: StoryObj = {
  args: { removable: true, renamable: true, reorderable: true },
  parameters: { controls: { disable: true } },
  render(args) {
    const server = new FileServer();
    const listing = Object.assign(document.createElement('pre'), { textContent: server.listing() });

    async function askServer(event) {
      const question = { label: 'Remove the selection?', acceptLabel: 'Remove', danger: true };
      if (!(await confirmDialog({ ...question, message: 'Locked files will stay.' }))) return false;
      const allowed = await server.removable(event.detail.ids);
      if (allowed.length === 0) throw new UserError('Everything that you selected is locked.');
      event.limitTo(allowed, 'Locked files stay.');
    }
    function save({ detail }) {
      server.apply(detail.changes);
      listing.textContent = server.listing();
    }
    const items = () => itemsFromRows(server.rows.map((row) => ({ ...row, expanded: true })));
    const renderLabel = ({ label, locked }) =>
      locked ? html`${label} <small>locked</small>` : label;

    return html`<div
      class="cleat-fields"
      @cleat-before-remove=${(event) => event.waitUntil(askServer(event))}
      @cleat-items-change=${save}
    >
      ${tree(args, items, { renderLabel })}
      <p><b>On the server</b></p>
      ${listing}
    </div>`;
  },
};

/**
 * A search never makes Remove take more than you chose. The folder `src` holds files that this one
 * hides, so selecting it brings a notice. Clear hidden lets go of what is out of sight.
 */
export const HiddenRows: StoryObj = {
  parameters: { controls: { disable: true } },
  render: () =>
    html`<cleat-tree label="Logs" name="file" value="src,guide" filter=".log" filterable removable>
      <script type="application/json">
        [
          { "id": "build", "label": "build.log" },
          {
            "id": "src",
            "label": "src",
            "children": [
              { "id": "main", "label": "main.js" },
              { "id": "debug", "label": "debug.log" }
            ]
          },
          { "id": "docs", "label": "docs", "children": [{ "id": "guide", "label": "guide.md" }] }
        ]
      </script>
    </cleat-tree>`,
};

/** A label that is cut off shows in full on hover, and when a key brings focus to it. */
export const LongLabels: StoryObj = {
  render: (args) =>
    html`<div style="max-width: 20em">
      ${tree(args, () => [
        { id: 'notes', label: 'Notes' },
        {
          id: 'report',
          label: 'Quarterly report of the northern region, final draft, revised.pdf',
        },
        { id: 'budget', label: 'Budget.xlsx' },
      ])}
    </div>`,
};

/** With no rows, it shows `empty-message`. */
export const Empty: StoryObj = {
  args: { emptyMessage: 'No files yet' },
  render: (args) => tree(args, () => []),
};

/** Bad data never blanks the tree. It keeps its rows, and says what is wrong and where. */
export const BadInput: StoryObj = {
  tags: ['bad-input'],
  render: (args) =>
    html`<div
      @cleat-ready=${({ target }) => (target.items = [...target.items, { id: 'docs', label: 'docs' }])}
    >
      ${tree(args, () => projectFiles([]))}
    </div>`,
};

/** Double-click a cell or press F2 on it. Right-click a row for the menu, and drag a heading's edge. */
export const Editing: StoryObj = {
  parameters: { controls: { disable: true } },
  render() {
    const markDone = {
      id: 'done',
      label: 'Mark as done',
      when: (ids) => ids.length > 0,
      async run(ids) {
        for (const id of ids) await document.querySelector('#tasks').editItem(id, 'done', true);
      },
    };
    // prettier-ignore
    return html`<cleat-tree
      id="tasks"
      label="Tasks"
      creatable renamable removable reorderable menu icons
      columns='[
        { "key": "label", "label": "Task", "editor": "text", "resizable": true },
        { "key": "hours", "label": "Hours", "width": 90, "align": "end", "editor": "number", "min": 0 },
        { "key": "due", "label": "Due", "width": 160, "template": "{due:date}", "editor": "date" },
        { "key": "priority", "label": "Priority", "width": 110, "editor": { "options": ["Low", "High"] } },
        { "key": "done", "label": "Done", "width": 70, "template": "{done:select(true: &apos;Yes&apos;, other: &apos;No&apos;)}", "editor": "checkbox" }
      ]'
      items='[
        { "id": "hull", "label": "Hull", "expanded": true, "children": [
          { "id": "sand", "label": "Sand", "hours": 6, "due": "2030-03-02", "priority": "High", "done": true },
          { "id": "paint", "label": "Paint", "hours": 9, "due": "2030-03-09", "priority": "High", "done": false }
        ] },
        { "id": "rigging", "label": "Rigging", "expanded": true, "children": [
          { "id": "splice", "label": "Splice the halyards", "hours": 2.5, "due": "2030-03-16", "priority": "Low", "done": false }
        ] }
      ]'
      .actions=${[markDone]}
    ></cleat-tree>`;
  },
};

/** A `source` gives a million rows, a page at a time. Hold its replies and scroll, to see the placeholders. */
export const PagedSource: StoryObj = {
  parameters: { controls: { disable: true } },
  render() {
    let held = Promise.withResolvers();
    held.resolve();
    const hold = ({ target }) =>
      target.checked ? (held = Promise.withResolvers()) : held.resolve();
    const source = {
      async children({ offset, limit }) {
        await held.promise;
        const ids = Array.from({ length: limit }, (_, at) => offset + at + 1);
        return { items: ids.map((id) => ({ id, label: `Order ${id}` })), total: 1_000_000 };
      },
    };
    return html`<p class="cleat-fields">
        <label><input id="hold" type="checkbox" @change=${hold} /> Hold the replies</label>
      </p>
      <cleat-tree label="Orders" flat .source=${source}></cleat-tree>`;
  },
};
