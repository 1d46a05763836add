import '../../dist/elements/formset/index.js';

const rowMarkup = (index) => `<fieldset data-cleat-row>
  <label for="id_lines-${index}-sku">SKU</label><input name="lines-${index}-sku" id="id_lines-${index}-sku">
  <input name="lines-${index}-qty" type="number" value="1"><input name="lines-${index}-ORDER" type="number">
  <input name="lines-${index}-DELETE" type="checkbox"></fieldset>`;

/** Each is timed, and then taken back untimed, so that the number of rows stays as it is. */
const ACTIONS = {
  add: [(formset) => formset.addRow(), (formset) => formset.removeRow(formset.rows.at(-1))],
  remove: [(formset) => formset.removeRow(formset.rows[0]), (formset) => formset.undo()],
};

/** Gives the time of one action with its layout, and the names that the form sends after it. */
export async function time({ server, rows, action, repeats }) {
  const content = Array.from({ length: rows }, (_, index) => rowMarkup(index)).join('');
  document.body.innerHTML = `<form><cleat-formset server="${server}" token="__prefix__" order-field="ORDER">
    <input type="hidden" name="lines-TOTAL_FORMS" value="${rows}">
    <input type="hidden" name="lines-INITIAL_FORMS" value="${rows}">
    ${content}<template>${rowMarkup('__prefix__')}</template></cleat-formset></form>`;
  const formset = document.querySelector('cleat-formset');
  const [act, takeBack] = ACTIONS[action];

  async function timeOf(step) {
    const start = performance.now();
    await step(formset);
    await formset.whenReady();
    formset.getBoundingClientRect();
    return performance.now() - start;
  }
  const times = [];
  for (let run = 0; run < repeats; run++) {
    times.push(await timeOf(act));
    await timeOf(takeBack);
  }
  await act(formset);
  const names = [...new FormData(document.forms[0]).keys()];
  return { times, names: names.filter((name) => name.endsWith('-sku')) };
}
