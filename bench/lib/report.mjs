export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const count = (size) => size.toLocaleString('en');

const figure = (value) =>
  value === undefined ? '' : value.toLocaleString('en', { maximumSignificantDigits: 3 });

const withUnit = (value, unit) => (value === Infinity ? 'out of time' : `${figure(value)} ${unit}`);

const isFinished = ({ cleat, reference }) => cleat !== Infinity && reference !== Infinity;

/** What a check proved. A measure that ran out of time had no output to check. */
export function verdictOf(rows) {
  const unfinished = rows.filter((row) => !isFinished(row)).map(({ what }) => `\n  ${what}`);
  if (unfinished.length === 0) return 'the output is right';
  return `the output is right, but these ran out of time:${unfinished.join('')}`;
}

/**
 * A suite's rows as Markdown. A row is `{ what, unit, cleat, against, reference, atMost }`:
 * Cleat's figure, what it is compared with and that one's figure, and the highest ratio that meets
 * the target, if there is one. A figure of `Infinity` ran out of time, which misses the target.
 */
export function tableOf(rows) {
  const lines = [
    '| Measure | Cleat | Compared with | Its figure | Ratio | Target | Met |',
    '| --- | --: | --- | --: | --: | --: | --- |',
  ];
  for (const row of rows) {
    const { what, unit = 'ms', cleat, against, reference, atMost } = row;
    const ratio = isFinished(row) && reference !== undefined ? cleat / reference : undefined;
    const verdict =
      atMost === undefined ? ['', ''] : [`≤ ${figure(atMost)}`, ratio <= atMost ? 'yes' : '**no**'];
    const figures = [withUnit(cleat, unit), against, against && withUnit(reference, unit)];
    lines.push(`| ${[what, ...figures, figure(ratio), ...verdict].join(' | ')} |`);
  }
  return lines.join('\n');
}
