// Where each framework keeps its CSRF token, and how a page gets a new one after a sign-in.

/** The hidden field of a framework's forms, the meta tag with the same token, and its header. */
const CARRIERS = [
  // Django
  { field: 'csrfmiddlewaretoken', header: 'X-CSRFToken' },
  // Rails
  { field: 'authenticity_token', meta: 'csrf-token', header: 'X-CSRF-Token' },
  // Laravel
  { field: '_token', meta: 'csrf-token', header: 'X-CSRF-Token' },
  // Spring Security
  { field: '_csrf', meta: '_csrf', header: 'X-CSRF-Token' },
  // ASP.NET Core
  { field: '__RequestVerificationToken', header: 'RequestVerificationToken' },
];

type Carrier = (typeof CARRIERS)[number];

function cookie(name: string): string | undefined {
  try {
    const pair = document.cookie.split('; ').find((it) => it.startsWith(`${name}=`));
    return pair && decodeURIComponent(pair.slice(name.length + 1));
  } catch {
    // A sandboxed frame may not read cookies, and a page rendered on a server has none.
    return undefined;
  }
}

const readCookies = (): Record<'django' | 'xsrf', string | undefined> => ({
  django: cookie('csrftoken'),
  xsrf: cookie('XSRF-TOKEN'),
});

const metaIn = (page: Document, name: string): string | undefined =>
  page.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content;

const tokenIn = (page: Document, { field, meta }: Carrier): string | undefined =>
  (meta && metaIn(page, meta)) ||
  page.querySelector<HTMLInputElement>(`input[name="${field}"]`)?.value;

const TAG = /<!--[^]*?-->|<script[^]*?<\/script|<(meta|input)\s((?:"[^"]*"|'[^']*'|[^>"'])*)>/gi;
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g;

/** ASP.NET Core and others write the `+` and `=` of a token as character references. */
const decode = (text: string): string =>
  text.replace(/&#(x[\da-f]+|\d+);/gi, (_, code) => String.fromCharCode(Number(`0${code}`)));

/** The same for a page's text. Trusted Types would not let a browser's parser read it. */
function tokenInText(html: string, { field, meta }: Carrier): string | undefined {
  const tags = [...html.matchAll(TAG)].map(([, tag, rest = '']): Record<string, string> => {
    const pairs = [...rest.matchAll(ATTRIBUTE)].map(([, name, ...value]) => [
      name.toLowerCase(),
      decode(value.join('')),
    ]);
    return { ...Object.fromEntries(pairs), tag: tag?.toLowerCase() };
  });
  const find = (tag: string, name: string): Record<string, string> | undefined =>
    tags.find((it) => it.tag === tag && it.name === name);
  return (meta && find('meta', meta)?.content) || find('input', field)?.value;
}

/** The cookies as they were when the page's tokens were new. */
let cookiesOfPage = readCookies();
/** For a token in the page, the one that the server has given since. */
const successors = new Map<string, string>();
let isInDoubt = false;

function pageToken(carrier: Carrier): string | undefined {
  const token = tokenIn(document, carrier);
  return token && (successors.get(token) ?? token);
}

/**
 * The CSRF token, under the header that its framework reads. A cookie that has changed is newer
 * than the page. One that has not may be left from another application, so the page's token wins.
 */
export function csrfHeaders(): Headers {
  const headers = new Headers();
  const cookies = readCookies();
  if (cookies.xsrf) headers.set('X-XSRF-TOKEN', cookies.xsrf);
  for (const carrier of CARRIERS) {
    const token = pageToken(carrier);
    const header =
      (carrier.field === '_csrf' && metaIn(document, '_csrf_header')) || carrier.header;
    if (token) headers.set(header, token);
  }
  if (cookies.django && (cookies.django !== cookiesOfPage.django || !headers.has('X-CSRFToken')))
    headers.set('X-CSRFToken', cookies.django);
  // Laravel looks at its cookie's header only if the other is missing.
  const isRailsOrSpring = document.querySelector('[name=csrf-param], [name=_csrf]');
  if (cookies.xsrf && cookies.xsrf !== cookiesOfPage.xsrf && !isRailsOrSpring)
    headers.delete('X-CSRF-Token');
  return headers;
}

/** Django and Laravel read a form's own field before the header, so that must be as new. */
export function withNewTokens<Fields extends FormData | URLSearchParams>(fields: Fields): Fields {
  const copy = fields instanceof FormData ? new FormData() : new URLSearchParams();
  for (const [name, value] of fields)
    (copy as FormData).append(name, successors.get(value as string) ?? value);
  const django = csrfHeaders().get('X-CSRFToken');
  if (django && copy.has('csrfmiddlewaretoken')) copy.set('csrfmiddlewaretoken', django);
  return copy as Fields;
}

export const hasTokens = (): boolean => [...csrfHeaders()].length > 0;

/** Notes that the session may have ended, and the page's tokens with it. */
export function doubtTokens(): void {
  isInDoubt ||= hasTokens();
}

/** If the tokens are in doubt, asks for the page again, which has those of the present session. */
export async function renewTokens(signal: AbortSignal): Promise<void> {
  if (!isInDoubt) return;
  const headers = { accept: 'text/html' };
  let page: string;
  try {
    const response = await fetch(location.href, { headers, signal, cache: 'no-store' });
    page = await response.text();
  } catch {
    // The request itself will show what is wrong.
    return;
  }
  isInDoubt = false;
  for (const carrier of CARRIERS) {
    const [old, token] = [tokenIn(document, carrier), tokenInText(page, carrier)];
    if (!old || !token) continue;
    successors.set(old, token);
    cookiesOfPage = readCookies();
  }
}
