import type { Args } from '@storybook/web-components-vite';

const WIDTH = 100;

const escapeText = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const escapeValue = (text: string): string => escapeText(text).replaceAll('"', '&quot;');

function attribute(name: string, value: unknown): string[] {
  if (value === false || (value ?? '') === '') return [];
  const dashed = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  if (value === true) return [dashed];
  const text = escapeText(String(value));
  const readsBetterInSingleQuotes = text.includes('"') && !text.includes("'");
  return [
    readsBetterInSingleQuotes ? `${dashed}='${text}'` : `${dashed}="${escapeValue(String(value))}"`,
  ];
}

/** Writes `attributes` in the place of `data-controls`, one on each line if the tag gets too long. */
function withAttributes(markup: string, attributes: Args): string {
  const added = Object.entries(attributes).flatMap(([name, value]) => attribute(name, value));
  return markup.replace(
    /^( *)(.*<[\w-]+)\s+data-controls\b([^>]*)>/gm,
    (_, indent: string, start: string, rest: string) => {
      const all = [...added, ...(rest.match(/[\w-]+(?:="[^"]*")?/g) ?? [])];
      const line = `${indent}${[start, ...all].join(' ')}>`;
      if (line.length <= WIDTH) return line;
      return `${indent}${[start, ...all].join(`\n${indent}  `)}\n${indent}>`;
    },
  );
}

/** A value as JavaScript that cannot end the script around it. */
const asCode = (value: unknown): string =>
  (JSON.stringify(value, null, 2) ?? 'undefined')
    .replaceAll('<', '\\u003c')
    .replaceAll('\n', '\n  ');

/**
 * Makes a story's `render`, which returns the example's text with the controls' values in it.
 * `ARGS.name` stands for one value, and `data-controls` for all of them as attributes.
 */
export function example(
  text: string,
  attributesOf: (args: Args) => Args = (args) => args,
): (args: Args) => string {
  return (args) =>
    text
      .split(/(<script type="module">[^]*?<\/script>)/)
      .map((part, index) => {
        const isScript = index % 2 === 1;
        const filled = part.replace(/ARGS\.(\w+)/g, (_, name: string) =>
          isScript ? asCode(args[name]) : escapeValue(String(args[name] ?? '')),
        );
        return isScript ? filled : withAttributes(filled, attributesOf(args));
      })
      .join('');
}
