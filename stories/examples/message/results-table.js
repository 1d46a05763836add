const names = new Intl.DisplayNames('en', { type: 'language' });

function nameOf(language) {
  try {
    return names.of(language.replaceAll('_', '-'));
  } catch {
    return language;
  }
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Fills a table with a row for each count, and a column for each `[language, text]`. */
export function showResults(table, counts, texts) {
  const headings = texts.map(([language]) => element('th', {}, nameOf(language)));
  const rows = counts.map((count) => {
    const cells = texts.map(([lang, text]) =>
      element('td', { lang }, element('cleat-message', { dir: 'auto', text, count })),
    );
    return element(
      'tr',
      {},
      element('th', { className: 'number muted', scope: 'row' }, count),
      ...cells,
    );
  });
  table.replaceChildren(
    element(
      'thead',
      {},
      element('tr', {}, element('th', { className: 'number' }, 'Count'), ...headings),
    ),
    element('tbody', {}, ...rows),
  );
}
