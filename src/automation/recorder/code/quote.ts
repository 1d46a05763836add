// Keeps recorded text as text. Whatever is invisible is escaped too, so that the code reads as it runs.

const SHORT: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };
const INVISIBLE = /[\\\p{C}\p{Zl}\p{Zp}]/gu;

const hex = (code: number, length: number): string => code.toString(16).padStart(length, '0');
const utf16 = (text: string): string =>
  text.replace(/[^]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);

function quote(
  text: string,
  mark: string,
  special: RegExp,
  escape: (it: string) => string,
): string {
  const escaped = text.replace(special, (it) => SHORT[it] ?? escape(it));
  return mark + escaped.replaceAll(mark, `\\${mark}`) + mark;
}

export const quoteJavaScript = (text: string): string => quote(text, "'", INVISIBLE, utf16);

export const quotePython = (text: string): string =>
  quote(text, text.includes('"') && !text.includes("'") ? "'" : '"', INVISIBLE, (it) =>
    it.length > 1 ? `\\U${hex(it.codePointAt(0)!, 8)}` : utf16(it),
  );

/** In ASCII, since Java 17 reads a source file in the system's encoding. */
export const quoteJava = (text: string): string => quote(text, '"', /\\|[^ -~]/g, utf16);
