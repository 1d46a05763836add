import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { expect } from 'storybook/test';
import {
  DialogHarness,
  FormHarness,
  FormsetHarness,
  RepeatHarness,
  TreeHarness,
  TreeSelectHarness,
  whenReady,
  WizardHarness,
} from '../src/automation/testing/index.js';
import dialogs, * as dialog from './dialog.stories.js';
import forms, * as form from './form.stories.js';
import formsets, * as formset from './formset.stories.js';
import messages, * as message from './message.stories.js';
import repeats, * as repeat from './repeat.stories.js';
import { startingFrom } from './support/starting-from.js';
import tables, * as table from './table.stories.js';
import templates, * as template from './template.stories.js';
import treeSelects, * as treeSelect from './tree-select.stories.js';
import trees, * as tree from './tree.stories.js';
import wizards, * as wizard from './wizard.stories.js';

export default {
  title: 'Journeys',
  // They act by themselves, so tests that send input of their own leave them out.
  tags: ['journey', 'slow'],
  parameters: { controls: { disable: true } },
} satisfies Meta;

export const Wizard: StoryObj = {
  ...startingFrom(wizards, wizard.Branching),
  async play({ canvasElement, step }) {
    const signUp = await WizardHarness.find(canvasElement);
    await step('Next stays on a page with an empty field', async () => {
      await signUp.next();
      await expect(Object.keys(await signUp.fieldErrors())).toEqual(['email']);
    });
    await step('Choose the Pro plan, which adds a page', async () => {
      await signUp.fill({ email: 'sales@example.com', plan: 'pro' });
      await expect(await signUp.steps()).toEqual(['account', 'billing', 'review']);
    });
    await step('Ask for 12 seats', async () => {
      await signUp.next();
      await signUp.fill({ seats: 12 });
    });
    await step('Go on to the review', async () => {
      await signUp.next();
      await expect(await signUp.page()).toBe('review');
    });
    await step('Finish sends the form', async () => {
      await signUp.finish();
      await expect(canvasElement.querySelector('output')).toHaveTextContent('plan=pro&seats=12');
    });
  },
};

export const Dialog: StoryObj = {
  ...startingFrom(dialogs, dialog.Basic),
  async play({ canvas, canvasElement, step, userEvent }) {
    await step('Open the dialog', () => userEvent.click(canvas.getByText('Rename…')));
    const rename = await DialogHarness.find(canvasElement);
    await step('Save refuses an empty name', async () => {
      await rename.accept();
      await expect(Object.keys(await rename.fieldErrors())).toEqual(['name']);
    });
    await step('Type a name', () => rename.fill({ name: 'Reports' }));
    await step('Save closes it, and gives the values', async () => {
      await rename.accept();
      await expect(await rename.isOpen()).toBe(false);
      await expect(canvasElement.querySelector('output')).toHaveTextContent('{"name":"Reports"}');
    });
  },
};

export const Tree: StoryObj = {
  ...startingFrom(trees, tree.Files),
  async play({ canvasElement, step }) {
    const files = await TreeHarness.find(canvasElement);
    await step('Rename a file in a closed folder', async () => {
      await files.rename('docs/guide.md', 'manual.md');
      await expect(await files.label('docs/guide.md')).toBe('manual.md');
    });
    await step('Select two files', async () => {
      await files.select('LICENSE', 'README.md');
      await expect(await files.selectedIds()).toEqual(['LICENSE', 'README.md']);
    });
    await step('Remove them', async () => {
      await files.removeSelected();
      await expect(await files.rowIds()).not.toContain('LICENSE');
    });
    await step('Undo brings them back', async () => {
      await files.undo();
      await expect(await files.rowIds()).toContain('LICENSE');
    });
    await step('Search for "menu"', async () => {
      await files.filter('menu');
      await expect(await files.rowIds()).toEqual([
        'src',
        'src/components',
        'src/components/menu.ts',
      ]);
    });
  },
};

export const Table: StoryObj = {
  ...startingFrom(tables, table.Stock),
  async play({ canvasElement, step, userEvent }) {
    const find = (selector: string): Element => canvasElement.querySelector(selector)!;
    const total = (): Element => find('.cleat-table-total[data-column=units]');
    async function click(selector: string): Promise<void> {
      await userEvent.click(find(selector));
      await whenReady();
    }
    await whenReady();
    await step('Show the products with at least 30 units', async () => {
      await click('.cleat-table-filter-button[data-column=units]');
      await userEvent.type(find('[data-condition=min]'), '30{Enter}');
      await whenReady();
      await expect(find('.cleat-table-count')).toHaveTextContent('2 of 4 records');
      await expect(total()).toHaveTextContent('100');
    });
    await step('Select all that match, and remove them', async () => {
      await click('.cleat-table-select-all');
      await click('.cleat-tree-remove');
    });
    await step('Without the filter, the others are left', async () => {
      await click('.cleat-table-chip');
      await expect(total()).toHaveTextContent('37');
    });
  },
};

export const TreeSelect: StoryObj = {
  name: 'Tree select',
  ...startingFrom(treeSelects, treeSelect.Category),
  async play({ canvasElement, step }) {
    const category = await TreeSelectHarness.find(canvasElement);
    await step('Clear the choice', () => category.clear());
    await step('Search for "coffee"', () => category.search('coffee'));
    await step('Choose Ground coffee', async () => {
      await category.choose('ground-coffee');
      await expect(await category.value()).toBe('ground-coffee');
    });
  },
};

export const Form: StoryObj = {
  ...startingFrom(forms, form.Invoice),
  async play({ canvasElement, step }) {
    const invoice = await FormHarness.find(canvasElement);
    const lines = await FormsetHarness.find(canvasElement);
    await step('Change a quantity, which changes the sum', async () => {
      await lines.fill(0, { qty: 5 });
      await expect(canvasElement.querySelector('.total output')).toHaveTextContent('142.00');
    });
    await step('Save', async () => {
      await invoice.submit();
      await expect([await invoice.status(), await invoice.isDirty()]).toEqual(['Saved.', false]);
    });
  },
};

export const Formset: StoryObj = {
  ...startingFrom(formsets, formset.Django),
  async play({ canvas, canvasElement, step, userEvent }) {
    const lines = await FormsetHarness.find(canvasElement);
    const products = async (): Promise<unknown[]> => (await lines.values()).map((it) => it.product);
    await step('Add a line', async () => {
      await lines.add({ product: 'Fender', qty: 3 });
      await expect(await products()).toEqual(['Horn cleat', 'Mooring line', 'Fender']);
    });
    await step('Move it up', () => lines.moveUp(2));
    await step('Remove the first line', async () => {
      await lines.remove(0);
      await expect(await products()).toEqual(['Fender', 'Mooring line']);
    });
    await step('Save tells Django which line to delete', async () => {
      await userEvent.click(canvas.getByText('Save'));
      await expect(canvasElement.querySelector('output')).toHaveTextContent('lines-0-DELETE=on');
    });
  },
};

export const Repeat: StoryObj = {
  ...startingFrom(repeats, repeat.Basic),
  async play({ canvas, canvasElement, step, userEvent }) {
    const order = await RepeatHarness.find(canvasElement);
    await step('Type a note on the tea', () =>
      userEvent.type(canvas.getByLabelText('Note on Green tea'), 'Loose leaf'),
    );
    await step('Reverse the list', async () => {
      await userEvent.click(canvas.getByText('Reverse'));
      await expect(await order.ids()).toEqual(['A3', 'A2', 'A1']);
    });
    await step('The note has moved with its item', async () => {
      await expect((await order.item('A1')).querySelector('input')).toHaveValue('Loose leaf');
    });
  },
};

export const Template: StoryObj = {
  ...startingFrom(templates, template.Changing),
  async play({ canvas, step, userEvent }) {
    await whenReady();
    await step('Type a reply', () => userEvent.type(canvas.getByLabelText('Reply'), 'Thanks'));
    await step('Without a heading, the fallback shows', async () => {
      await userEvent.click(canvas.getByLabelText('Heading'));
      await whenReady();
      await expect(canvas.getByText('Untitled')).toBeVisible();
    });
    await step('Another template keeps the reply', async () => {
      await userEvent.click(canvas.getByLabelText('Compact'));
      await whenReady();
      await expect(canvas.getByLabelText('Reply').closest('.line')).toBeVisible();
      await expect(canvas.getByLabelText('Reply')).toHaveValue('Thanks');
    });
  },
};

export const Message: StoryObj = {
  ...startingFrom(messages, message.Playground),
  async play({ canvas, step, userEvent }) {
    async function retype(label: string, text: string): Promise<void> {
      await userEvent.clear(canvas.getByLabelText(label));
      await userEvent.paste(text);
      await whenReady();
    }
    await step('Choose Polish', () => retype('Languages', 'pl'));
    await step('Write its plural forms', () =>
      retype(
        'Template',
        '{0:count(one: "# plik", few: "# pliki", many: "# plików", other: "# pliku")}',
      ),
    );
    await step('22 and 25 take different forms', async () => {
      await retype('Counts', '1 22 25');
      const shown = canvas.getAllByRole('cell').map((cell) => cell.textContent);
      await expect(shown).toEqual(['1 plik', '22 pliki', '25 plików']);
    });
  },
};
