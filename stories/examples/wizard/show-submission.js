// There is no server here, so the page shows what the form would have sent.
const form = document.querySelector('form');
form.addEventListener('submit', (event) => {
  event.preventDefault();
  form.querySelector('output').value = `Sent: ${new URLSearchParams(new FormData(form))}`;
});
form.addEventListener('cleat-cancel', (event) => event.target.reset());
