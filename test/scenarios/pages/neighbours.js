const onClick = (selector, listener) =>
  document.querySelector(selector).addEventListener('click', listener);
const dialog = document.querySelector('cleat-dialog');
const formset = document.querySelector('cleat-formset');

onClick('#drop', () => document.querySelector('cleat-tree').remove());
onClick('#refill', () => {
  const tree = Object.assign(document.createElement('cleat-tree'), {
    label: 'New',
    items: [{ id: 'c', label: 'C' }],
  });
  document.querySelector('cleat-wizard').before(tree);
});
onClick('#ask', () => dialog.showModal());
dialog.addEventListener('cleat-close', () => {
  document.querySelector('output').value = dialog.values.reason;
});
formset.addEventListener('cleat-row-add', ({ detail }) => formset.moveRow(detail.row, 0));

// A slow look-up that suggests a town.
const wizard = document.querySelector('cleat-wizard');
const town = wizard.querySelector('[name=town]');
wizard.querySelector('[name=postcode]').addEventListener('change', () => {
  const reply = new Promise((resolve) => setTimeout(resolve, 500));
  wizard.waitUntil(reply.then(() => (town.value = town.placeholder = 'Leeds')));
});
onClick('#show', () => {
  document.querySelector('output').value = `${town.value}, not ${town.placeholder}`;
});
