import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import '../examples/django/shop/static/lines.css';
import '../src/fields.css';
import { confirmDialog } from '../src/index.js';
import { controlsFor } from './support/controls.js';

/** There is no server behind a story, so it shows what the form would have sent. */
function showSubmission(event) {
  event.preventDefault();
  const entries = [...new FormData(event.target)].map((entry) => entry.join('='));
  event.target.querySelector('output').value = entries.join('\n');
}

const inForm = (content, submit = html`<p><button>Save</button></p>`) =>
  html`<form class="cleat-fields" @submit=${showSubmission}>
    ${content} ${submit}
    <output style="white-space: pre-line"></output>
  </form>`;

/** A formset with the controls' values, around HTML text as a server would render it. */
const formset = (args, server, markup) =>
  html`<cleat-formset
    server=${server.name}
    name-prefix=${server.prefix ?? nothing}
    order-field=${server.orderField ?? nothing}
    for=${server.for ?? nothing}
    min=${args.min}
    max=${args.max}
    add-label=${args.addLabel || nothing}
    remove-label=${args.removeLabel || nothing}
    cls=${args.cls || nothing}
    ?unstyled=${args.unstyled}
  >
    ${unsafeHTML(markup)}
  </cleat-formset>`;

const args = { min: 1, max: 10, addLabel: '', removeLabel: '', cls: '', unstyled: false };

export default {
  title: 'Formset',
  component: 'cleat-formset',
  tags: ['autodocs'],
  ...controlsFor(args),
} satisfies Meta;

const LINES = [
  { id: 41, product: 'Horn cleat', qty: 2 },
  { id: 42, product: 'Mooring line', qty: 4 },
];
const BLANK = { id: '', product: '', qty: 1 };
const MOVE_BUTTONS = `<button type="button" data-cleat-action="up" aria-label="Move up"></button>
  <button type="button" data-cleat-action="down" aria-label="Move down"></button>`;

const rowsAndTemplate = (row, token) =>
  `${LINES.map(row).join('')}<template>${row(BLANK, token)}</template>`;

const DJANGO = { name: 'django', prefix: 'lines', orderField: 'ORDER' };
const MANAGEMENT_FORM = `<input type="hidden" name="lines-TOTAL_FORMS" value="2">
  <input type="hidden" name="lines-INITIAL_FORMS" value="2">`;

function djangoRow({ id, product, qty }, index) {
  const field = (name, label, attributes) => `<div>
    <label for="id_lines-${index}-${name}">${label}</label>
    <input name="lines-${index}-${name}" id="id_lines-${index}-${name}" ${attributes}></div>`;
  return `<div class="line" data-cleat-row>
    <input type="hidden" name="lines-${index}-id" value="${id}">
    ${field('product', 'Product', `value="${product}"`)}
    ${field('qty', 'Quantity', `type="number" min="1" value="${qty}"`)}
    ${field('ORDER', 'Order', `type="number" value="${id && index + 1}"`)}
    ${field('DELETE', 'Delete', 'type="checkbox"')}
    ${MOVE_BUTTONS}</div>`;
}
const djangoLines = rowsAndTemplate(djangoRow, '__prefix__');

/** Two saved lines, as Django renders them. Add, remove and reorder, and Save shows what is sent. */
export const Django: StoryObj = {
  render: (args) => inForm(formset(args, DJANGO, MANAGEMENT_FORM + djangoLines)),
};

function railsRow({ id, product, qty }, index) {
  const name = `order[lines_attributes][${index}]`;
  return `<div class="line" data-cleat-row>
    <label>Product <input name="${name}[product]" value="${product}" required></label>
    <label>Quantity <input name="${name}[qty]" type="number" min="1" value="${qty}"></label>
    <input type="hidden" name="${name}[_destroy]" value="false"></div>
    ${id && `<input type="hidden" name="${name}[id]" value="${id}">`}`;
}

function askFirst(event) {
  const question = { label: `Remove line ${event.detail.index + 1}?`, acceptLabel: 'Remove' };
  event.waitUntil(confirmDialog({ ...question, danger: true }));
}

/** Rails's nested attributes, with a guard that asks before a line is removed. */
export const Rails: StoryObj = {
  render: (args) =>
    html`<div @cleat-before-row-remove=${askFirst}>
      ${inForm(formset(args, { name: 'rails' }, rowsAndTemplate(railsRow, 'NEW_RECORD')))}
    </div>`,
};

const tableRow = ({ product, qty }, index) => `<tr data-cleat-row>
  <td><input name="Lines[${index}].Product" value="${product}" aria-label="Product" required></td>
  <td><input name="Lines[${index}].Qty" value="${qty}" aria-label="Quantity" type="number" min="1"></td>
  <td></td></tr>`;

function showTotal({ currentTarget }) {
  const { values } = currentTarget.querySelector('cleat-formset');
  const total = values.reduce((sum, line) => sum + line.Qty, 0);
  currentTarget.querySelector('tfoot td').textContent = total;
}

/** With `for`, the rows are a table's. The names are ASP.NET's, and the total comes from `values`. */
export const Table: StoryObj = {
  render: (args) =>
    html`<div @cleat-ready=${showTotal} @input=${showTotal} @change=${showTotal}>
      ${inForm(
        html`<table>
            <thead>
              <tr>
                <th>Product</th>
                <th style="width: 5em">Quantity</th>
                <td></td>
              </tr>
            </thead>
            <tbody id="table-lines">
              ${unsafeHTML(LINES.map(tableRow).join(''))}
            </tbody>
            <tfoot>
              <tr>
                <th scope="row">Items</th>
                <td colspan="2"></td>
              </tr>
            </tfoot>
          </table>
          ${formset(
            args,
            { name: 'indexed', for: 'table-lines' },
            `<template>${tableRow(BLANK, '__index__')}</template>`,
          )}`,
      )}
    </div>`,
};

function parcelRow({ id, product }, index) {
  const item = (at, text = '') => `<div class="line" data-cleat-row>
    <label>Item <input name="parcels[${index}][items][${at}][name]" value="${text}"></label></div>`;
  return `<div class="line" data-cleat-row>
    <label>Parcel <input name="parcels[${index}][label]" value="${id && `Box ${index + 1}`}"></label>
    <cleat-formset token="__item__" add-label="Add an item">
      ${product && item(0, product)}<template>${item('__item__')}</template>
    </cleat-formset></div>`;
}

/** Each level has a token of its own, and renumbers only that. */
export const Nested: StoryObj = {
  args: { addLabel: 'Add a parcel' },
  render: (args) =>
    inForm(formset(args, { name: 'indexed' }, rowsAndTemplate(parcelRow, '__index__'))),
};

/** In a wizard the rows are checked and reviewed, and they come back after a reload. */
export const InAWizard: StoryObj = {
  name: 'In a wizard',
  render: (args) =>
    inForm(
      html`<cleat-wizard label="Order" persist="formset-story">
        <cleat-wizard-page name="lines" label="Lines">
          ${formset(args, { name: 'rails' }, rowsAndTemplate(railsRow, 'NEW_RECORD'))}
        </cleat-wizard-page>
        <cleat-wizard-page name="review" label="Review">
          <cleat-wizard-review></cleat-wizard-review>
        </cleat-wizard-page>
      </cleat-wizard>`,
      nothing,
    ),
};

/** The message names what is missing, and the server's rows still submit. */
export const NoManagementForm: StoryObj = {
  tags: ['bad-input'],
  render: (args) => inForm(formset(args, DJANGO, djangoLines.replaceAll(MOVE_BUTTONS, ''))),
};
