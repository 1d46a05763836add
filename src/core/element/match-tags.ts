// Which of the registered languages suit a `lang`, by language, script and region as in CLDR.
import { normaliseTag } from './message-store.js';

/** CLDR's parents: the regions whose texts a language's other regions share, and who stays apart. */
const PARENTS: Readonly<Record<string, { heads: string; apart: string } | undefined>> = {
  en: { heads: '001 GB', apart: 'US AS CA GU MH MP PH PR UM VI' },
  es: { heads: '419', apart: 'ES EA GQ IC PH' },
  pt: { heads: 'PT', apart: 'BR' },
  zh: { heads: 'HK', apart: 'TW' },
};

/** How well a tag suits, the best first. */
const EXACT = 0;
const SAME_REGION = 1;
const PARENT_REGION = 2;
const NO_REGION = 3;
const MAIN_REGION = 4;
const OTHER_REGION = 5;
/** Such as `zh` for `zh-TW`, whose script differs. */
const SHORTER_TAG = 6;

function parse(tag: string): Intl.Locale | undefined {
  try {
    // `no` is written Norwegian in general, which CLDR takes for Bokmål.
    const name = tag.split('.')[0].replace(/^no\b/, 'nb');
    // WebKit's `language` would keep an old code, such as `iw` for Hebrew.
    return new Intl.Locale(Intl.getCanonicalLocales(name)[0]);
  } catch {
    return undefined;
  }
}

function rank(wantedTag: string, tag: string): number | undefined {
  if (tag === wantedTag) return EXACT;
  const otherwise = wantedTag.startsWith(`${tag}-`) ? SHORTER_TAG : undefined;
  const [wanted, offered] = [parse(wantedTag)?.maximize(), parse(tag)];
  if (!wanted || !offered) return otherwise;
  const { language, script, region } = offered;
  if (language !== wanted.language || offered.maximize().script !== wanted.script) return otherwise;
  // A variant, such as `de-x-formal`, is only for those who ask for it.
  const isVariant = `${offered}` !== [language, script, region].filter(Boolean).join('-');
  if (isVariant) return otherwise && SAME_REGION;
  if (!region) return NO_REGION;
  if (region === wanted.region) return SAME_REGION;
  const parents = PARENTS[language];
  if (parents?.heads.includes(region) && !parents.apart.includes(wanted.region!))
    return PARENT_REGION;
  const main = new Intl.Locale(language, { script: wanted.script }).maximize().region;
  return region === main ? MAIN_REGION : OTHER_REGION;
}

/** Those of the tags, which are in lower case, that suit a locale, the best first. */
export function matchTags(locale: string, tags: readonly string[]): string[] {
  const wanted = normaliseTag(locale.trim());
  return [...new Set(tags)]
    .flatMap((tag) => {
      const place = rank(wanted, tag);
      return place === undefined ? [] : { tag, place };
    })
    .sort((a, b) => a.place - b.place || b.tag.length - a.tag.length)
    .map(({ tag }) => tag);
}
