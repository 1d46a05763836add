import { RandExp } from './parsers.js';

const TRIES = 400;
/** `randexp` does not know `\p{…}`, so each stands for those of these characters that it matches. */
const CHARACTERS = [...'aAbBcCxXzZ0139!@#$%&*_.+ /:,?=éÉßяЯαあア中ا€'];

function withoutProperties(pattern: string): string {
  return pattern.replace(/\[(?:\\.|[^\\\]])*\]|\\p\{.*?\}|\\./gi, (token) => {
    if (!/\\p\{/i.test(token)) return token;
    const members = new RegExp(token, 'v');
    return `[${CHARACTERS.filter((it) => members.test(it)).join('')}]`;
  });
}

/**
 * Texts that are likely to match a `pattern`. Lookarounds are left to chance, so the caller must
 * test each one.
 * @param length - About how long a text has to be.
 */
export function* patternSamples(pattern: string, length: number): Generator<string> {
  let sampler: RandExp;
  try {
    sampler = new RandExp(withoutProperties(pattern));
  } catch {
    // Browsers ignore a pattern that they cannot read.
    return;
  }
  // The same numbers each time, so that an exploration can be repeated.
  let state = 1;
  sampler.randInt = (from, to) => from + ((state = (state * 48271) % 2147483647) % (to - from + 1));
  for (let round = 0; round < TRIES; round++) {
    // Plain characters can be typed on any keyboard, so other scripts come last.
    if (round === TRIES / 2) sampler.defaultRange.add(0xa1, 0xd7ff);
    sampler.max = 1 + (round % (2 * length + 12));
    yield sampler.gen();
  }
}
