import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, render } from 'lit';
import '../src/fields.css';
import { compile } from '../src/text/format/index.js';
import '../src/index.js';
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
                    <cleat-message dir="auto" text=${text} count=${count}></cleat-message>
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

function showResults(form) {
  const { template, counts, languages } = form.elements;
  const words = ({ value }) => value.split(/[\s,;]+/).filter(Boolean);
  let fault = '';
  try {
    compile(template.value);
    const texts = words(languages).map((language) => [language, template.value]);
    render(table(words(counts), texts), form.querySelector('.results'));
  } catch (error) {
    fault = error.message;
  }
  template.setAttribute('aria-invalid', String(Boolean(fault)));
  form.querySelector('.errorlist').textContent = fault;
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
        aria-describedby="fault"
      >
{count:count(0: "nothing", one: "# (one)", two: "# (two)", few: "# (few)", many: "# (many)", other: "# (other)")}</textarea>
    </label>
    <p class="errorlist" id="fault" role="status"></p>
  </div>
  <label>Counts <input name="counts" value="0 1 2 5 11 21 1.0 1000" /></label>
  <label>Languages <input name="languages" value="en fr ru ar" /></label>
  <div class="results"></div>`;

/** Type a template, and see it for several counts and languages. The count is `{0}` or `{count}`. */
export const Playground: StoryObj = {
  render() {
    const form = Object.assign(document.createElement('form'), { className: 'demo cleat-fields' });
    render(playground, form);
    form.addEventListener('input', () => showResults(form));
    showResults(form);
    return form;
  },
};

/** A broken template is reported with its line and column, and the nearest formatter is suggested. */
export const BadInput: StoryObj = {
  tags: ['bad-input'],
  render: () => html`<cleat-message text='{0:plurl("record")} deleted' count="4"></cleat-message>`,
};
