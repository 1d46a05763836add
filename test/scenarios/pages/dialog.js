import './name-message.js';

const output = document.querySelector('output');
const dialog = document.querySelector('#rename');
document.querySelector('#open').addEventListener('click', async () => {
  output.toggleAttribute('data-cleat-busy', true);
  output.value = `${await dialog.showModal()} ${dialog.querySelector('input').value}`;
  output.toggleAttribute('data-cleat-busy', false);
});
