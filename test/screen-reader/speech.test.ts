// What Orca says on each element's main journey. `SHOW_SPEECH=1` prints all of it.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useScreenReader } from './listener.js';

const { open, press, type } = useScreenReader();

const FILES = `<script type="application/json">[
  { "label": "docs", "children": [{ "label": "a.md", "size": 1 }, { "label": "b.md", "size": 2 }] },
  { "label": "c.log", "size": 3 },
  { "label": "d.log", "size": 4 }
]</script>`;
const NAME = '<label>Name <input name="name" required></label>';
const REQUIRED = /Please fill out this field/;

function assertSaidOnce(said, words) {
  assert.equal(said.split(words).length - 1, 1, `"${said}" should hold ${words} once`);
}

describe('a wizard', () => {
  it('says where it is, each error once, and the answers under review', async () => {
    await open(`<cleat-wizard label="Sign up">
      <cleat-wizard-page name="account" label="Account">${NAME}</cleat-wizard-page>
      <cleat-wizard-page name="check" label="Check"><cleat-wizard-review></cleat-wizard-review></cleat-wizard-page>
    </cleat-wizard>`);
    await press('Tab', /Sign up/, /Account push button/);
    await press('Tab', /Check push button/);
    await press('Tab', /Name entry required/);
    assertSaidOnce(await press('Return', REQUIRED), REQUIRED);
    assertSaidOnce(await press('Return', REQUIRED), REQUIRED);
    await press('Tab', /Next push button/);
    assertSaidOnce(await press('Return', /Name entry/, /invalid/, REQUIRED), REQUIRED);
    await type('Ada');
    await press('Return', /Step 2 of 2/, /Check/);
    await press('Tab', /Change Account push button/);
    await press('Down', /Name.*Ada/);
  });
});

describe('a dialog', () => {
  const OPENER = `<button onclick="document.querySelector('cleat-dialog').showModal()">Open</button>`;

  it('says its title each time that it opens on a field, and an error once', async () => {
    await open(`${OPENER}<cleat-dialog label="Rename the file">${NAME}</cleat-dialog>`);
    await press('Tab', /Open push button/);
    for (let opening = 0; opening < 3; opening++) {
      await press('Return', /Rename the file dialog/, /Name entry/);
      await press('Escape', /Open push button/);
    }
    await press('Return', /Rename the file dialog/);
    assertSaidOnce(await press('Return', REQUIRED), REQUIRED);
  });

  for (const naming of ['aria-label="New name"', 'aria-labelledby="name"']) {
    it(`takes its name from ${naming}`, async () => {
      await open(
        `${OPENER}<cleat-dialog ${naming}><b id="name">New name</b>${NAME}</cleat-dialog>`,
      );
      await press('Tab', /Open push button/);
      await press('Return', /New name dialog/);
    });
  }

  it('says a question and its message', async () => {
    await open(`<button id="ask">Delete</button>
      <script type="module">
        import { confirmDialog } from '/dist/cleat.min.js';
        ask.onclick = () => confirmDialog({ label: 'Delete it?', message: 'This is for good.', danger: true });
      </script>`);
    await press('Tab', /Delete push button/);
    await press('Return', /Delete it\?/, /This is for good/, /Cancel push button/);
  });
});

describe('a tree', () => {
  it('says its rows, and each selection, move, removal and undo', async () => {
    await open(`<cleat-tree aria-label="Files" removable reorderable>${FILES}</cleat-tree>`);
    await press('Tab', /Files tree/, /docs. collapsed. 1 of 3/);
    await press('Right', /expanded/);
    await press('Down', /a.md. 1 of 2 tree level 2/);
    await press('space', /One record selected/);
    await press('alt+Down', /Moved to position 2 in docs/);
    await press('Delete', /1 record deleted/, /c.log/);
    await press('ctrl+z', /a.md. 2 of 2/);
    await press('ctrl+x', /1 record ready to paste/);
  });

  it('says that nothing matches', async () => {
    await open(
      `<h2 id="name">Logs</h2><cleat-tree aria-labelledby="name" filterable>${FILES}</cleat-tree>`,
    );
    await press('Tab', /Search entry/);
    await type('zzz', /Nothing matches/);
    await press('Escape');
    await press('Tab', /Logs tree/);
  });

  it('counts its ticks', async () => {
    await open(`<cleat-tree label="Files" selection="checkbox">${FILES}</cleat-tree>`);
    await press('Tab', /Files tree/);
    await press('Down', /c.log/);
    await press('space', /One record selected/);
    await press('space', /No records selected/);
  });

  it('names its editors and its menu', async () => {
    await open(`<cleat-tree label="Files" creatable renamable menu>${FILES}</cleat-tree>`);
    await press('Tab', /New push button/);
    await press('Return', /Name of the new record entry/);
    await type('e.log');
    await press('Return', /e.log. 4 of 4/);
    await press('F2', /Rename entry e.log/);
    await press('Escape');
    await press('shift+F10', /Actions menu/, /New. 1 of/);
    await press('Down', /Rename. 2 of/);
    await press('Escape', /e.log/);
  });

  it('says its sort, its cells and their editors', async () => {
    const columns = [
      { key: 'label', label: 'Name', sortable: true },
      { key: 'size', label: 'Size', editor: 'number' },
    ];
    await open(
      `<cleat-tree label="Files" columns='${JSON.stringify(columns)}'>${FILES}</cleat-tree>`,
    );
    await press('Tab', /Name column header/);
    await press('Return', /sorted ascending/);
    await press('Tab', /c.log 3. 1 of 3/);
    await press('Right', /Name column header c.log/);
    await press('Right', /Size column header 3/);
    await press('Return', /Size entry 3/);
  });
});

describe('a tree select', () => {
  it('says its name, its rows, its choice, and that nothing matches', async () => {
    await open(
      `<label for="file">File</label><cleat-tree-select id="file">${FILES}</cleat-tree-select>`,
    );
    await press('Tab', /File editable combo box/);
    await press('Down', /docs. collapsed. 1 of 3/);
    await press('Down', /c.log. 2 of 3/);
    await press('Return', /File editable combo box. c.log/);
    await type('zzz', /Nothing matches/);
  });
});

describe('a formset', () => {
  it('says each row that comes, goes and returns', async () => {
    await open(`<form><cleat-formset server="rails" name-prefix="lines"><template>
      <div data-cleat-row><label>Product <input name="lines[NEW_RECORD][product]"></label></div>
    </template></cleat-formset></form>`);
    await press('Tab', /Add push button/);
    await press('Return', /Product entry/, /Row 1 added/);
    await press('Tab', /Remove push button/);
    await press('Return', /Row 1 removed/);
    await press('Tab', /Undo push button/);
    await press('Return', /Row 1 restored/);
  });
});

describe('a message', () => {
  it('says each change when it is live', async () => {
    await open(`<button onclick="deleted.count++">Delete</button>
      <cleat-message id="deleted" text='{0:plural("record","records")} deleted' count="0" live></cleat-message>`);
    await press('Tab', /Delete push button/);
    await press('Return', /1 record deleted/);
    await press('Return', /2 records deleted/);
  });
});

describe('a repeat and a template', () => {
  it('are read as the markup that they make', async () => {
    await open(`<cleat-repeat items='[{ "name": "Ada" }, { "name": "Bo" }]'>
        <template><button>Call {name}</button></template>
      </cleat-repeat>
      <template id="card"><section aria-label="Card"><cleat-children></cleat-children></section></template>
      <cleat-template template="card"><button>Inside</button></cleat-template>`);
    await press('Tab', /Call Ada push button/);
    await press('Tab', /Call Bo push button/);
    await press('Tab', /Card/, /Inside push button/);
  });
});
