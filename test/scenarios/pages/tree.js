const ids = Array.from({ length: 5000 }, (_, id) => id);
document.querySelector('#long').items = ids.map((id) => ({ id, label: `Row ${id}` }));
addEventListener('cleat-activate', ({ detail }) => {
  document.querySelector('output').value = detail.id;
});
