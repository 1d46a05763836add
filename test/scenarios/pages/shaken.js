// The fault: a redirect to a sign-in page is taken for success.
document.querySelector('#load').addEventListener('click', async () => {
  const { ok } = await fetch('note.txt');
  document.querySelector('#status').textContent = ok ? 'Loaded' : 'Could not load';
});
