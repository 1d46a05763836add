/** The time of each step of an `Intl.Segmenter` grows with its text, so it gets short stretches. */
const STRETCH = 256;

/** Where each character of a text starts, as a reader sees characters. It takes linear time. */
export function* graphemeStarts(text: string, segmenter: Intl.Segmenter): Generator<number> {
  if (text) yield 0;
  for (let start = 0, size = STRETCH; ;) {
    // Half a surrogate pair would pass for a character of its own.
    const end = start + size + Number(text.codePointAt(start + size - 1)! > 0xffff);
    let last = 0;
    for (const { index } of segmenter.segment(text.slice(start, end))) {
      if (index > 0) yield start + (last = index);
      if (index > STRETCH) break;
    }
    if (end >= text.length && last <= STRETCH) return;
    // The last character may go on past the stretch, so the next stretch starts with it.
    start += last;
    size = last > 0 ? STRETCH : size * 2;
  }
}
