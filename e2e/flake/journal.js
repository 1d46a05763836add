// The application's own requests. It tells neither Cleat nor the test about them.
const journal = document.querySelector('#journal');

function post(url) {
  const xhr = new XMLHttpRequest();
  xhr.open('POST', url);
  xhr.send();
  return new Promise((resolve) => (xhr.onload = resolve));
}

async function note(entry) {
  await post(`/journal?${entry}`);
  const response = await fetch('/journal');
  journal.items = await response.json();
}

note('opened');
addEventListener('cleat-remove', () => note('removed'));
addEventListener('cleat-undo', () => note('undone'));
