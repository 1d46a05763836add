// Tells a secret by the name of its field, or by its shape.

const SECRET_WORDS = new RegExp(
  [
    'passw|pass ?(phrase|code)|pwd|kennwort|mot de passe|contraseña|secret(?!ar)|credential',
    'tokens?\\b|\\b(jwt|bearer|[th]?otp|pin|[2m]fa|pass)(code|number)?\\b',
    '(api|access|secret|private|licen[cs]e|auth|signing|encryption|master|ssh) ?keys?\\b',
    '(?<!(sort|foreign|primary|shortcut|hot|translation|project|issue|search) )\\bkey$',
    '(one ?time|verif\\w*|auth\\w*|security|access|recovery|backup|sms|login|confirmation|two ?factor|digit) ?(code|pass)',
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

export const holdsSecretShape = (text: string): boolean =>
  SECRET_SHAPES.some((shape) => shape.test(text)) ||
  (text.match(/[A-Za-z\d+]{24,}/g) ?? []).some(isRandomRun);

/** What a field is called, by its author and on the screen. */
export function namesOf(field: Element): string[] {
  const root = field.getRootNode() as Document;
  const labelledBy = (field.getAttribute('aria-labelledby') ?? '')
    .split(' ')
    .map((id) => root.getElementById?.(id));
  const labels = [...((field as Partial<HTMLInputElement>).labels ?? []), ...labelledBy];
  const attributes = ['name', 'id', 'autocomplete', 'aria-label', 'placeholder', 'title'];
  return [
    ...attributes.map((it) => field.getAttribute(it)),
    ...labels.map((it) => it?.textContent),
  ].filter((name): name is string => !!name);
}
