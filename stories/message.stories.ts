import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, render } from 'lit';
import '../src/fields.css';
import { registerMessages } from '../src/index.js';
import { fromI18next, fromIcu } from '../src/text/catalogs/index.js';
import { parseValues, tryTemplate } from './support/playground.js';
import './support/templates.css';

const FILES = {
  en: '{0:plural("file","files")}',
  fr: '{0:count(one: "# fichier", many: "# de fichiers", other: "# fichiers")}',
  pl: '{0:count(one: "# plik", few: "# pliki", many: "# plików", other: "# pliku")}',
  ru: '{0:count(0: "нет файлов", one: "# файл", few: "# файла", many: "# файлов", other: "# файла")}',
  ar: '{0:count(zero: "لا ملفات", one: "ملف واحد", two: "ملفان", few: "# ملفات", many: "# ملفًا", other: "# ملف")}',
};

const names = new Intl.DisplayNames('en', { type: 'language' });

function nameOf(language) {
  try {
    return names.of(language.replaceAll('_', '-'));
  } catch {
    return language;
  }
}

/** A row for each count, and a column for each `[language, text]`. */
const table = (counts, texts) =>
  html`<div class="card scrolls" role="region" aria-label="Results" tabindex="0">
    <table>
      <thead>
        <tr>
          <th class="number">Count</th>
          ${texts.map(([language]) => html`<th>${nameOf(language)}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${counts.map(
          (count) =>
            html`<tr>
              <th class="number muted" scope="row">${count}</th>
              ${texts.map(
                ([language, text]) =>
                  html`<td lang=${language}>
                    ${
                      typeof text === 'string'
                        ? html`<cleat-message
                            dir="auto"
                            text=${text}
                            count=${count}
                          ></cleat-message>`
                        : html`<cleat-message
                            dir="auto"
                            .text=${text}
                            count=${count}
                          ></cleat-message>`
                    }
                  </td>`,
              )}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;

export default {
  title: 'Message',
  component: 'cleat-message',
  tags: ['autodocs'],
} satisfies Meta;

/** The nearest `lang` chooses the form and the digits. */
export const Plurals: StoryObj = {
  args: { text: '{0:plural("record","records")} deleted', count: 4, live: false },
  argTypes: { text: { control: 'text' }, count: { control: 'number' } },
  render: ({ text, count, live }) =>
    html`<div class="demo">
      <h2><cleat-message text=${text} count=${count} ?live=${live}></cleat-message></h2>
      ${table([0, 1, 2, 5, 21, '1.5', 1000], Object.entries(FILES))}
    </div>`,
};

const EXAMPLES = [
  'Shared with {people:join}.',
  '{size:fileSize} of {quota:fileSize}, or {[ percent(size / quota) ]}',
  '{price:currency("EUR")} on {due:date("long")}',
  'Your {rank:ordinal(one: "#st", two: "#nd", few: "#rd", other: "#th")} order',
  '{state:select(open: "Open", other: "Closed")}: {title:ellipsis(20)}',
];

/** Lists, sizes, money and dates follow the language in the toolbar. */
export const Formatters: StoryObj = {
  args: {
    values: {
      people: ['Sales', 'Support', 'Finance'],
      size: 1_250_000,
      quota: 5_000_000,
      price: 1234.5,
      due: '2027-03-01',
      rank: 22,
      state: 'open',
      title: 'A title that is much too long to show',
    },
  },
  argTypes: { values: { control: 'object' } },
  render: ({ values }) =>
    html`<div class="demo">
      <div class="card">
        ${EXAMPLES.map(
          (text) =>
            html`<div class="line">
              <p>
                <cleat-message text=${text} .values=${values}></cleat-message><br />
                <code class="code muted" dir="ltr">${text}</code>
              </p>
            </div>`,
        )}
      </div>
    </div>`,
};

/** The playground's fields. They outlive the form, which a change in the toolbar makes anew. */
const typed = {
  template:
    '{count:count(0: "nothing", one: "# (one)", two: "# (two)", few: "# (few)", many: "# (many)", other: "# (other)")}',
  counts: '0 1 2 5 11 21 1.0 1000',
  languages: 'en fr ru ar',
  values: '{ "price": 4.5, "teams": ["Sales", "Support"] }',
};

/** Runs `read`, and shows what it throws beside the field. */
function checked(field, read) {
  let result;
  let fault = '';
  try {
    result = read();
  } catch (error) {
    fault = error.message;
  }
  field.setAttribute('aria-invalid', String(Boolean(fault)));
  field.closest('div').querySelector('.errorlist').textContent = fault;
  return result;
}

function showResults(form) {
  const { elements } = form;
  for (const name of Object.keys(typed)) typed[name] = elements[name].value;
  const values = checked(elements.values, () => parseValues(typed.values));
  const result = checked(elements.template, () => tryTemplate(typed, values));
  const notes = (result?.notes ?? []).map((note) => html`<p class="warning">${note}</p>`);
  render(notes, form.querySelector('#warnings'));
  if (result) render(table(result.counts, result.texts), form.querySelector('.results'));
}

const playground = html`<div>
    <label>
      Template
      <textarea
        class="code"
        name="template"
        rows="3"
        dir="ltr"
        spellcheck="false"
        aria-describedby="fault warnings"
      ></textarea>
    </label>
    <p class="errorlist" id="fault" role="status"></p>
    <div id="warnings" role="status" dir="ltr"></div>
  </div>
  <label>Counts <input name="counts" /></label>
  <label>Languages <input name="languages" /></label>
  <div>
    <label>
      Values
      <input
        class="code"
        name="values"
        dir="ltr"
        spellcheck="false"
        aria-describedby="values-fault"
      />
    </label>
    <p class="errorlist" id="values-fault" role="status"></p>
  </div>
  <div class="results"></div>`;

/**
 * Type a template, and see it for several counts and languages, with any likely mistakes. The count
 * is `{0}`, `{count}`, `{n}` or `{qty}`. Other values go in Values, as JSON.
 */
export const Playground: StoryObj = {
  render() {
    const form = Object.assign(document.createElement('form'), { className: 'demo cleat-fields' });
    render(playground, form);
    for (const [name, text] of Object.entries(typed)) form.elements[name].value = text;
    form.addEventListener('input', () => showResults(form));
    showResults(form);
    return form;
  },
};

/** `msgid` shows a text from an ICU, gettext or i18next catalog, in the nearest `lang`. */
export const Catalogs: StoryObj = {
  render() {
    const english = { items_one: '{{count}} item', items_other: '{{count, number}} items' };
    const polish = {
      items: '{count, plural, one {# pozycja} few {# pozycje} other {# pozycji}}',
    };
    registerMessages('en', fromI18next({ cart: english }, 'en'));
    registerMessages('pl', fromIcu({ cart: polish }, 'pl'));
    return html`<div class="demo">
      <p lang="en"><cleat-message msgid="cart.items" count="22"></cleat-message></p>
      <p lang="pl"><cleat-message msgid="cart.items" count="22"></cleat-message></p>
    </div>`;
  },
};

/** A broken template is reported with its line and column, and the nearest formatter is suggested. */
export const BadInput: StoryObj = {
  tags: ['bad-input'],
  render: () => html`<cleat-message text='{0:plurl("record")} deleted' count="4"></cleat-message>`,
};
