import '../../dist/elements/wizard/index.js';

const FIELDS_ON_A_PAGE = 10;

/** Four fields on each page show only while an earlier one on it has not been given "hide". */
const conditionOf = (page, field) =>
  field >= 6 ? `data-cleat-when="f${page}_${field - 4} != 'hide'"` : '';

function pageMarkup(page, hasConditions) {
  const fields = Array.from(
    { length: FIELDS_ON_A_PAGE },
    (_, field) =>
      `<label ${hasConditions ? conditionOf(page, field) : ''}>Field <input name="f${page}_${field}" value="a" required></label>`,
  );
  const when = page > 0 ? `when="f${page - 1}_0 != 'skip'"` : '';
  return `<cleat-wizard-page name="p${page}" ${when}>${fields.join('')}</cleat-wizard-page>`;
}

async function open(pages, persist, hasConditions = false) {
  const content = Array.from({ length: pages }, (_, page) => pageMarkup(page, hasConditions)).join(
    '',
  );
  document.body.innerHTML = `<form><cleat-wizard persist="${persist}">${content}</cleat-wizard></form>`;
  const wizard = document.querySelector('cleat-wizard');
  await wizard.whenReady();
  return wizard;
}

/** Changes every field, goes to the last page, and gives the time that opening that draft takes. */
export async function resume({ pages }) {
  const first = await open(pages, 'bench');
  for (const field of first.querySelectorAll('input')) field.value = 'changed';
  await first.goTo(`p${pages - 1}`);
  document.body.replaceChildren();
  // Clearing away the first wizard is no part of resuming.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  globalThis.gc?.();
  const start = performance.now();
  const wizard = await open(pages, 'bench');
  const time = performance.now() - start;
  return { time, page: wizard.page, values: wizard.values };
}

/** Types into a field of the first page. Gives the time of one key, and what the wizard holds. */
export async function type({ pages, persist, name, keys, hasConditions, flips }) {
  const wizard = await open(pages, persist, hasConditions);
  let hidden = 0;
  const field = wizard.querySelector(`[name=${name}]`);
  const dependent = wizard.querySelector('[name=f0_6]');
  field.select();

  async function press(count) {
    for (let key = 0; key < count; key++) {
      field.select();
      const hides = flips && (count - key) % 2 === 0;
      document.execCommand('insertText', false, hides ? 'hide' : `text ${key}`);
      await wizard.whenReady();
      if (dependent.disabled) hidden++;
    }
  }
  await press(keys);
  const start = performance.now();
  await press(keys);
  const time = (performance.now() - start) / keys;
  const saved = JSON.parse(sessionStorage.getItem(persist))?.changes.p0.fields[name].value[0];
  return { time, saved, hidden, values: wizard.values };
}
