import '../../dist/elements/form/index.js';
import '../../dist/elements/formset/index.js';

const rowMarkup = (index) => `<p data-cleat-row>
  <input type="hidden" name="lines[${index}][id]" value="${index}">
  <input name="lines[${index}][qty]" type="number" value="1" data-cleat-rule="qty > 0">
  <input name="lines[${index}][price]" type="number" step="0.01" value="2.50">
  <output name="lines[${index}][total]" data-cleat-value="qty * price"></output></p>`;

/** Types quantities into the first row. Gives the time of one key, the total, and the draft. */
export async function type({ rows, keys }) {
  const content = Array.from({ length: rows }, (_, index) => rowMarkup(index)).join('');
  document.body.innerHTML = `<form><cleat-form persist="bench"><cleat-formset name-prefix="lines">
    ${content}<template>${rowMarkup('__index__')}</template></cleat-formset>
    <output id="sum" data-cleat-value="sum(lines, 'total')"></output></cleat-form></form>`;
  const form = document.querySelector('cleat-form');
  await Promise.all([form, form.firstChild].map((it) => it.whenReady()));
  const field = form.querySelector('[name="lines[0][qty]"]');

  async function press() {
    for (let key = 0; key < keys; key++) {
      field.select();
      document.execCommand('insertText', false, String(key + 2));
      await form.whenReady();
    }
  }
  await press();
  const start = performance.now();
  await press();
  const time = (performance.now() - start) / keys;
  const sum = Number(document.querySelector('#sum').value.replaceAll(',', ''));
  return { time, sum, draft: sessionStorage.getItem('bench') };
}
