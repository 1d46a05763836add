// Tells a secret by the name of its field, or by its shape.

const SECRET_WORDS = new RegExp(
  [
    'passw|pass ?(phrase|code)|pwd|kennwort|mot de passe|contraseña|secret(?!ar)|credential',
    'tokens?\\b|\\b(jwt|bearer|[th]?otp|pin|[2m]fa|pass)(code|number)?\\b',
    '(api|access|secret|private|licen[cs]e|auth|signing|encryption|master|ssh) ?keys?\\b',
    '(?<!(sort|foreign|primary|shortcut|hot|translation|project|issue|search) )\\bkey$',
    '(one ?time|verif\\w*|auth\\w*|security|access|recovery|backup|sms|login|confirmation|two ?factor|digit) ?(code|pass)',
    '(sicherheits|best(ä|ae)tigungs|einmal|zugangs|zugriffs|verifizierungs|freischalt|anmelde|wiederherstellungs|pr(ü|ue)f) ?(code|schl(ü|ue)ssel|nummer|ziffer)',
    '(api|lizenz|geheim\\w*|privat\\w*) ?schl(ü|ue)ssel|geheim(zahl|nis)|karten ?nummer',
    'c[oó]d(e|igo) de (s[eé]curit|seguridad|v[eé]rifica|confirma|acc[eè]s)',
    '\\b(m|i|sms|push|photo|chip)?tan\\b|\\bauthori[sz]ation( header)?$',
    '(card|\\bcc).{0,3}(num|no\\b)|credit ?card|cv[cv]|\\bcsc\\b',
  ].join('|'),
);
/** In an address, these are credentials too. */
const SECRET_PARAMETERS =
  /^(code|sig|signature|auth|authorization|session|session_?id|sid)$|-signature$/i;

const SECRET_SHAPES = [
  /\beyJ[\w-]{8,}\.[\w-]{8,}/,
  /\b([sr]k[_-](live|test|proj|ant)[_-]|sk-|gh[pousr]_|github_pat_|glpat-|xox[abprs]-|npm_|whsec_|AIza)[\w-]{8,}/,
  /\bA[KS]IA[A-Z\d]{12,}/,
  /\bBearer [\w.~+/-]{12,}/i,
  // An address with a password.
  /:\/\/[^\s/:@]*:[^\s/]+@/,
  /-----BEGIN [A-Z ]*PRIVATE KEY/,
  /\b(?=[a-f]*\d)(?=\d*[a-f])[a-f\d]{32,}\b/i,
  // A card's number, even if it is unfinished or mistyped.
  /(?<![\d+]|\+\d{1,3}[ -])(([3-6]\d|2[2-7])\d{9,17}(?!\d)|([3-6]\d|2[2-7])\d\d[ .-]\d{4}[ .-]\d|(4\d|5[1-5]|60)\d\d \d{4}\b|3[47]\d\d[ -]\d{6})/,
];

/** Words of any spelling: `apiKey`, `API_KEY` and "Api key:" are the same. */
const wordsOf = (name: string): string =>
  name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/([a-z]{2})(\d)/gi, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

export const namesSecret = (name: string): boolean =>
  SECRET_WORDS.test(wordsOf(name)) || SECRET_WORDS.test(name.toLowerCase().replace(/[._-]/g, ''));

export const isSecretParameter = (name: string): boolean =>
  namesSecret(name) || SECRET_PARAMETERS.test(name);

/** A long run in which letters of both cases and digits take turns, as in no name. */
const isRandomRun = (run: string): boolean =>
  /[a-z]/.test(run) && /[A-Z]/.test(run) && (run.match(/\d+/g) ?? []).length > 2;

/** A name that is given a value, as in a query, in JSON or in "Your API key: …". */
const NAMED_VALUE =
  /([\p{L}\d_-]{1,40}(?: [\p{L}\d_-]{1,40})?)(?: is)?\\?["']?\s*([=:])(?=\s*\\?["']?([^\s"'&]+)(.?))/gu;

/** A value that is one word. "Password: is too short" is a message. */
const namesSecretValue = (text: string): boolean =>
  [...text.matchAll(NAMED_VALUE)].some(([, name, sign, value, next]) => {
    const isProse = sign === ':' && /^\p{L}+$/u.test(value) && next === ' ';
    return !isProse && namesSecret(name.replace(/ is$/, ''));
  });

/** An address may hold another, encoded once or more. */
const decoded = (text: string): string =>
  text.replace(/%(?:25)*([2-7][\da-f])/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );

/** The parts of a path that let their holder in, as in `/reset-password/zq81xAbCd`. */
export function secretsInPath(path: string): string[] {
  const parts = decoded(path).split(/[/?#&=]/);
  const at = parts.findIndex(
    (it) => namesSecret(it) || /reset|verif|confirm|invit|activat|magic|unsubscribe/i.test(it),
  );
  const isToken = (part: string): boolean =>
    part.length > 5 && /\d|[a-z][A-Z]/.test(part) && !/\.html?$/.test(part);
  return at < 0 ? [] : parts.slice(at + 1).filter(isToken);
}

const addressesIn = (text: string): string[] =>
  text.match(/(?<=^|\s|:\/\/[^\s/]+)\/[^\s?]+/g) ?? [];

export const holdsSecretShape = (text: string): boolean =>
  namesSecretValue(decoded(text)) ||
  addressesIn(text).some((it) => secretsInPath(it).length > 0) ||
  SECRET_SHAPES.some((shape) => shape.test(text)) ||
  (text.match(/[A-Za-z\d+]{24,}/g) ?? []).some(isRandomRun);

/** What a field is called, by its author and on the screen. */
export function namesOf(field: Element): string[] {
  const root = field.getRootNode() as Document;
  const labelledBy = (field.getAttribute('aria-labelledby') ?? '')
    .split(' ')
    .map((id) => root.getElementById?.(id));
  const labels = [...((field as Partial<HTMLInputElement>).labels ?? []), ...labelledBy];
  // A code may be split over short boxes, which only their group names.
  const { maxLength = -1 } = field as Partial<HTMLInputElement>;
  const group = maxLength > 0 && maxLength <= 4 ? field.closest('fieldset, [role=group]') : null;
  const attributes = ['name', 'id', 'autocomplete', 'aria-label', 'placeholder', 'title'];
  return [
    ...attributes.map((it) => field.getAttribute(it)),
    ...labels.map((it) => it?.textContent),
    group?.querySelector('legend')?.textContent,
    ...(group ? namesOf(group) : []),
  ].filter((name): name is string => !!name);
}
