import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import '../src/fields.css';
import '../src/index.js';
import './support/templates.css';

const PRODUCTS = ['Green tea', 'Coffee', 'Cocoa', 'Biscuits', 'Honey', 'Oat milk'];

const orderLine = (index) => ({
  sku: `A${index + 1}`,
  name: PRODUCTS[index % PRODUCTS.length],
  qty: [1, 12, 3, 1200][index % 4],
  price: 2.5 + index * 1.25,
});
const order = (length) => Array.from({ length }, (_, index) => orderLine(index));

const repeatNear = (node) => node.closest('.demo').querySelector('cleat-repeat');

/** A listener that gives the story's repeat new items. */
const edit =
  (change) =>
  ({ target }) => {
    const repeat = repeatNear(target);
    repeat.items = change(repeat.items);
  };

function withNewLine(items) {
  const last = Math.max(0, ...items.map(({ sku }) => Number(sku.slice(1))));
  return [...items, orderLine(last)];
}

function removeLine({ target, currentTarget: repeat }) {
  if (!target.matches('.remove')) return;
  repeat.items = repeat.items.filter((item) => item !== repeat.itemOf(target));
}

function showLargeOnly({ target }) {
  repeatNear(target).filter = target.checked ? ({ qty }) => qty >= 10 : null;
}

export default {
  title: 'Repeat',
  component: 'cleat-repeat',
  tags: ['autodocs'],
  args: { parked: false },
} satisfies Meta;

/** Type a note, and then reverse or filter the list. The note stays with its item. */
export const Basic: StoryObj = {
  args: { lines: 3 },
  argTypes: { lines: { control: { type: 'range', min: 0, max: 20 } } },
  render: ({ lines, parked }) =>
    html`<div class="demo cleat-fields">
      <div class="actions">
        <button id="add" @click=${edit(withNewLine)}>Add</button>
        <button id="reverse" @click=${edit((items) => items.toReversed())}>Reverse</button>
        <label><input id="large" type="checkbox" @change=${showLargeOnly} /> Ten or more</label>
      </div>
      <cleat-repeat
        class="card"
        id-key="sku"
        ?parked=${parked}
        .items=${guard([lines], () => order(lines))}
        @click=${removeLine}
      >
        <template>
          <div class="line">
            <p>{name}: {qty:plural("box","boxes")}</p>
            <input aria-label="Note on {name}" placeholder="Note" />
            <button class="remove" aria-label="Remove {name}">Remove</button>
          </div>
        </template>
        <template slot="empty"><p class="line muted">Nothing ordered.</p></template>
      </cleat-repeat>
    </div>`,
};

/** `for` renders into a `<tbody>` or a `<select>`, where HTML allows no custom element. */
export const TableAndSelect: StoryObj = {
  render: ({ parked }) =>
    html`<div class="demo cleat-fields">
      <div class="card scrolls" role="region" aria-label="Order" tabindex="0">
        <table>
          <thead>
            <tr>
              <th>Product</th>
              <th class="number">Boxes</th>
              <th class="number">Total</th>
            </tr>
          </thead>
          <tbody id="order-lines"></tbody>
        </table>
        <cleat-repeat id="rows" for="order-lines" id-key="sku" ?parked=${parked} .items=${order(4)}>
          <template>
            <tr>
              <td>
                {$number}. {name}
                <template if="qty &gt; 1000"><span class="badge">Bulk</span></template>
              </td>
              <td class="number">{qty:number}</td>
              <td class="number">{[ currency(qty * price, "EUR") ]}</td>
            </tr>
          </template>
        </cleat-repeat>
      </div>
      <div>
        <label>
          Free sample
          <select id="samples">
            <option value="">None</option>
          </select>
        </label>
        <cleat-repeat id="options" for="samples" id-key="sku" ?parked=${parked} .items=${order(4)}>
          <template><option value="{sku}" ?disabled="{[ qty == 1 ]}">{name}</option></template>
        </cleat-repeat>
      </div>
    </div>`,
};

/** A JSON child needs no script. An inner repeat takes its items from the outer one's. */
export const Nested: StoryObj = {
  render: ({ parked }) =>
    html`<div class="demo">
      <cleat-repeat class="card" ?parked=${parked}>
        <script type="application/json">
          [
            { "id": "north", "name": "North depot", "stock": ["Green tea", "Coffee"] },
            { "id": "south", "name": "South depot", "stock": ["Cocoa"] },
            { "id": "west", "name": "West depot", "stock": [] }
          ]
        </script>
        <template>
          <div class="line">
            <h3>{name}</h3>
            <cleat-repeat .items="{stock}">
              <template><span class="badge" title="In {parent.name}">{.}</span> </template>
              <template slot="empty"><span class="muted">Nothing in stock</span></template>
            </cleat-repeat>
          </div>
        </template>
      </cleat-repeat>
    </div>`,
};

/** Bad data never blanks the list. It keeps its rows, and says what is wrong and where. */
export const BadInput: StoryObj = {
  tags: ['bad-input'],
  render: ({ parked }) =>
    html`<div class="demo" @cleat-ready=${edit((items) => [...items, items[0]])}>
      <cleat-repeat id-key="sku" ?parked=${parked} .items=${guard([], () => order(3))}>
        <template><p class="line">{name}: {qty:plural("box","boxes")}</p></template>
      </cleat-repeat>
    </div>`,
};
