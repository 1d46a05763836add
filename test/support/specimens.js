// One of each element, for the tests that put them all through the same trial.
// `use` operates it as a person would, and `shows` matches its text afterwards.

const json = (data) => `<script type="application/json">${JSON.stringify(data)}</script>`;

async function click(element, selector) {
  element.querySelector(selector).click();
  await element.whenReady();
}

const LEAVES = Array.from({ length: 300 }, (_, at) => ({ id: at, label: `Leaf ${at}` }));
const DRINKS = ['Tea', 'Cocoa', 'Punch'].map((label) => ({ id: label.toLowerCase(), label }));
const COLUMNS = [
  { key: 'label', label: 'Name', sortable: true },
  { key: 'id', label: 'Id', width: 80, template: '#{id}' },
];
const STOCK_COLUMNS = [
  { key: 'label', label: 'Drink' },
  { key: 'units', label: 'Units', type: 'number', total: 'sum', editable: true },
];
const row = (index) =>
  `<p data-cleat-row><label>Quantity <input name="lines[${index}].qty" value="1"></label></p>`;

/** What `<cleat-template>` below stamps. */
export const CARD = `<template id="card">
  <header style="font-weight: {weight}"><cleat-children includes="b"></cleat-children></header>
  <cleat-children></cleat-children> {n:plural("comment","comments")}
</template>`;

export const SPECIMENS = {
  form: {
    html: `<cleat-form><label>Quantity <input name="qty" type="number" value="1"></label>
      <output data-cleat-value="qty * 19.90"></output></cleat-form>`,
    async use(form) {
      const input = form.querySelector('input');
      input.value = '3';
      input.dispatchEvent(new Event('input', { bubbles: true }));
      await form.whenReady();
    },
    shows: /59\.7/,
  },
  wizard: {
    html: `<cleat-wizard label="Order" cancelable>
      <cleat-wizard-page name="who" label="Who">
        <label>Name <input name="name" required></label>
      </cleat-wizard-page>
      <cleat-wizard-page name="review" label="Review" when="name != 'nobody'">
        <cleat-wizard-review></cleat-wizard-review>
      </cleat-wizard-page>
    </cleat-wizard>`,
    async use(wizard) {
      await click(wizard, '.cleat-wizard-next');
      const input = wizard.querySelector('input');
      input.value = 'Acme';
      input.dispatchEvent(new Event('input', { bubbles: true }));
      await click(wizard, '.cleat-wizard-next');
    },
    shows: /Acme.*Finish/,
  },
  dialog: {
    html: `<cleat-dialog label="Note"><label>Text <input name="text"></label> <i></i></cleat-dialog>`,
    async use(dialog) {
      const closed = dialog.showModal();
      await click(dialog, '.cleat-dialog-accept');
      dialog.querySelector('i').textContent = await closed;
    },
    shows: /accept/,
  },
  tree: {
    html: `<cleat-tree label="Leaves" name="leaves" removable renamable reorderable filterable
      columns='${JSON.stringify(COLUMNS)}'>${json([{ id: 'all', label: 'All', children: LEAVES }])}
    </cleat-tree>`,
    async use(tree) {
      await click(tree, '.cleat-tree-toggle');
      await click(tree, '.cleat-tree-row[data-id="1"]');
      await click(tree, '.cleat-tree-remove');
    },
    shows: /Leaf 0 #0 Leaf 2 #2.*1 record deleted/,
  },
  table: {
    html: `<cleat-table label="Stock" removable filterable exportable
      columns='${JSON.stringify(STOCK_COLUMNS)}'>
      ${json(DRINKS.map((drink, at) => ({ ...drink, units: 10 + at })))}
    </cleat-table>`,
    async use(table) {
      await click(table, '.cleat-tree-row[data-id="cocoa"] .cleat-tree-checkbox');
      await click(table, '.cleat-tree-remove');
    },
    shows: /Tea 10 Punch 12 Totals 22.*1 record deleted/,
  },
  'tree-select': {
    html: `<cleat-tree-select label="Drinks" name="drinks" multiple>
      ${json([{ id: 'hot', label: 'Hot', expanded: true, children: DRINKS }])}
    </cleat-tree-select>`,
    async use(select) {
      await click(select, '.cleat-tree-select-input');
      await click(select, '.cleat-tree-row[data-id="cocoa"]');
      await click(select, '.cleat-tree-select-toggle');
    },
    shows: /^Cocoa Hot Tea Cocoa Punch$/,
  },
  repeat: {
    html: `<cleat-repeat>
      <template><p title="{id}">{id}<template if="qty > 1"> × {qty}</template></p></template>
      ${json([
        { id: 'tea', qty: 2 },
        { id: 'jam', qty: 1 },
      ])}
    </cleat-repeat>`,
    async use(repeat) {
      repeat.items = [...repeat.items].reverse();
      await repeat.whenReady();
    },
    shows: /^jam tea × 2$/,
  },
  template: {
    html: `<cleat-template template="card" values='{"n": 1}'><p>Body</p><b>Title</b></cleat-template>`,
    async use(template) {
      template.values = { n: 3, weight: 600 };
      await template.whenReady();
    },
    shows: /^Title Body 3 comments$/,
  },
  formset: {
    html: `<cleat-formset name-prefix="lines">${row(0)}<template>${row('__index__')}</template></cleat-formset>`,
    async use(formset) {
      await click(formset, '.cleat-formset-add');
      await click(formset, '.cleat-formset-add');
      await click(formset, '.cleat-formset-remove');
    },
    shows: /^(Quantity Remove ){2}Add Undo Row 1 removed$/,
  },
  message: {
    html: `<cleat-message text='{count:plural("file","files")}' count="1"></cleat-message>`,
    async use(message) {
      message.count = 1200;
      await message.whenReady();
    },
    shows: /^1,200 files$/,
  },
};

/** The texts in an element, scripts apart, with a space between them. */
export function wordsOf(element) {
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const words = [];
  while (texts.nextNode()) {
    if (texts.currentNode.parentNode.localName !== 'script') words.push(texts.currentNode.data);
  }
  return words.join(' ').replace(/\s+/g, ' ').trim();
}

export const whenAllReady = (root) =>
  Promise.all([root, ...root.querySelectorAll('*')].map((element) => element.whenReady?.()));

/** Uses every specimen in the page, and returns the names of those that then show the wrong text. */
export async function useAll() {
  const wrong = [];
  for (const [name, { use, shows }] of Object.entries(SPECIMENS)) {
    const element = document.querySelector(`cleat-${name}`);
    await whenAllReady(element);
    await use(element);
    if (!shows.test(wordsOf(element))) wrong.push(`${name}: ${wordsOf(element)}`);
  }
  return wrong;
}

export const ALL_SPECIMENS = [CARD, ...Object.values(SPECIMENS).map(({ html }) => html)].join('\n');
