const find = (selector) => document.querySelector(selector);
const [categories, products, heading] = ['#categories', '#products', '#heading'].map(find);
const [dialog, wizard, picker] = ['cleat-dialog', 'cleat-wizard', '#category'].map(find);

function showCategory() {
  products.endpoint = `api/products?category=${categories.value}`;
  heading.textContent = categories.selectedLabels[0] ?? heading.dataset.all;
  find('#show-all').hidden = categories.value.length === 0;
}

async function addProduct(signal) {
  const reply = await fetch('api/new-product', { method: 'POST', body: wizard.formData, signal });
  if (reply.ok) await products.reload();
  else wizard.showErrors(await reply.json());
  return reply.ok;
}

categories.addEventListener('cleat-selection-change', showCategory);
categories.addEventListener('cleat-items-change', () => {
  showCategory();
  products.reload();
  picker.endpoint = `api/categories?changed=${Date.now()}`; // A new URL drops its loaded rows.
});
find('#show-all').addEventListener('click', () => categories.clearSelection());
find('#new-product').addEventListener('click', () => dialog.showModal());
dialog.addEventListener('cleat-open', () => (picker.value = categories.value[0] ?? ''));
wizard.addEventListener('cleat-before-finish', (it) => it.waitUntil(addProduct(it.signal)));
