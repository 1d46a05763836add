import { confirmDialog, httpSource } from '/cleat/cleat.min.js';

const find = (selector) => document.querySelector(selector);
const [categories, products, heading] = ['#categories', '#products', '#heading'].map(find);
const [dialog, wizard, picker] = ['cleat-dialog', 'cleat-wizard', '#category'].map(find);

// How many records the user agreed to remove with each category. The server refuses to remove more.
const agreed = {};
categories.source = httpSource('api/categories', {
  headers: () => ({ 'x-agreed-contents': JSON.stringify(agreed) }),
});

async function askToRemove(id, signal) {
  const reply = await fetch(`api/categories/${id}/contents`, { signal });
  const { count, question } = await reply.json();
  if (count > 0 && !(await confirmDialog({ ...question, danger: true }))) return false;
  agreed[id] = count;
}

// Undoing a creation removes a category too, which someone may have filled since.
function askFirst(event) {
  const { ids, changes } = event.detail;
  const removed = changes?.filter(({ op }) => op === 'remove').map(({ id }) => id) ?? ids;
  for (const id of removed) event.waitUntil(askToRemove(id, event.signal));
}

function showCategory() {
  products.endpoint = `api/products?category=${categories.value}`;
  heading.textContent = categories.selectedLabels[0] ?? heading.dataset.all;
  find('#show-all').hidden = categories.value.length === 0;
}

for (const action of ['remove', 'undo', 'redo'])
  categories.addEventListener(`cleat-before-${action}`, askFirst);
categories.addEventListener('cleat-selection-change', showCategory);
categories.addEventListener('cleat-items-change', () => {
  showCategory();
  products.reload();
  picker.endpoint = `api/categories?changed=${Date.now()}`; // A new URL drops its loaded rows.
});
find('#show-all').addEventListener('click', () => categories.clearSelection());
find('#new-product').addEventListener('click', () => {
  find('#created').textContent = '';
  dialog.showModal();
});
dialog.addEventListener('cleat-open', () => (picker.value = categories.value[0] ?? ''));
wizard.addEventListener('cleat-saved', ({ detail }) => {
  find('#created').textContent = detail.data.message;
  products.reload();
});
