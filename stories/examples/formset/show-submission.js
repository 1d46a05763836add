// There is no server here, so the page shows what the form would have sent.
const form = document.querySelector('form');
form.addEventListener('submit', (event) => {
  event.preventDefault();
  const entries = [...new FormData(form)].map((entry) => entry.join('='));
  form.elements.sent.value = entries.join('\n');
});
