const dialog = document.querySelector('cleat-dialog');
document.querySelector('#open').addEventListener('click', async () => {
  const action = await dialog.showModal();
  const result = `Closed with ${action}: ${JSON.stringify(dialog.values)}`;
  document.querySelector('output').value = result;
});
