const ENTITIES = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
  ["'", '&#39;'],
]);
const CHARACTERS = new Map([...ENTITIES].map(([character, entity]) => [entity, character]));

export const encodeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => ENTITIES.get(character)!);

/** Decodes what Ext does: the five entities above, and decimal references. */
export const decodeHtml = (text: string): string =>
  text.replace(
    /&(?:amp|lt|gt|quot|#(\d{1,5}));/g,
    (entity, code?: string) => CHARACTERS.get(entity) ?? String.fromCodePoint(Number(code)),
  );

/** Removes from each `opener` to the next `closer`, in linear time even if none follows. */
export function strip(text: string, opener: RegExp, closer: RegExp): string {
  let kept = '';
  let from = 0;
  for (;;) {
    opener.lastIndex = from;
    const start = opener.exec(text);
    closer.lastIndex = opener.lastIndex;
    if (!start || !closer.test(text)) return kept + text.slice(from);
    kept += text.slice(from, start.index);
    from = closer.lastIndex;
  }
}
