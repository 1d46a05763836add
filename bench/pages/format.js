import MessageFormat from '@messageformat/core';
import i18next from 'i18next';
import { IntlMessageFormat } from 'intl-messageformat';
import { fromIcu } from '../../dist/text/catalogs/index.js';
import { compile } from '../../dist/text/format/index.js';
import { median } from '../lib/report.mjs';

const FORMS = {
  en: { one: '# file', other: '# files' },
  ru: { one: '# файл', few: '# файла', many: '# файлов', other: '# файла' },
};

const eachForm = (locale, write) => Object.entries(FORMS[locale]).map((form) => write(...form));
const inIcu = (locale, name) =>
  `${name}: {count, plural, ${eachForm(locale, (form, text) => `${form} {${text}}`).join(' ')}}`;

/** For each library and language, a function that makes the message of a name. */
const LIBRARIES = {
  cleat: (locale) => (name) => {
    const forms = eachForm(locale, (form, text) => `${form}: "${text}"`).join(', ');
    return compile(`${name}: {count:count(${forms})}`, { locale });
  },
  fromIcu: (locale) => (name) => fromIcu({ message: inIcu(locale, name) }, locale).message,
  '@messageformat/core'(locale) {
    const compiler = new MessageFormat(locale);
    return (name) => compiler.compile(inIcu(locale, name));
  },
  'intl-messageformat': (locale) => (name) =>
    new IntlMessageFormat(inIcu(locale, name), locale).format,
  i18next(locale) {
    const instance = i18next.createInstance();
    instance.init({ lng: locale, resources: {}, interpolation: { escapeValue: false } });
    return (name) => {
      eachForm(locale, (form, text) => {
        const message = `${name}: ${text.replace('#', '{{count, number}}')}`;
        instance.addResource(locale, 'translation', `${name}_${form}`, message);
      });
      return (values) => instance.t(name, values);
    };
  },
};

/** What each turn of a task does: the message's name, and its count. */
const TASKS = {
  small: (turn) => ({ name: 'Found', count: turn % 1000 }),
  distinct: (turn) => ({ name: 'Found', count: 1000 + turn * 7 }),
  compile: (turn) => ({ name: `Folder${turn}`, count: turn % 1000 }),
};

function checkOutput(locale, inputs, texts) {
  const [rules, digits] = [new Intl.PluralRules(locale), new Intl.NumberFormat(locale)];
  inputs.forEach(({ name, count }, turn) => {
    const wanted = `${name}: ${FORMS[locale][rules.select(count)].replace('#', digits.format(count))}`;
    if (texts[turn] !== wanted) throw new Error(`"${texts[turn]}" should be "${wanted}".`);
  });
}

/** The microseconds of one turn of a task: the median of five batches, after one to warm up. */
export function measure(library, locale, task, turns) {
  const make = LIBRARIES[library](locale);
  const compiled = make('Found');
  const times = [];
  for (let batch = 0; batch <= 5; batch++) {
    const inputs = Array.from({ length: turns }, (_, turn) => TASKS[task](batch * turns + turn));
    const start = performance.now();
    const texts = inputs.map(task === 'compile' ? (it) => make(it.name)(it) : (it) => compiled(it));
    times.push(((performance.now() - start) * 1000) / turns);
    checkOutput(locale, inputs, texts);
  }
  return median(times.slice(1));
}
