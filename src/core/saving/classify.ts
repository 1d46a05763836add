// What a reply means. Each framework's way of saying no is known here, and nowhere else.
import { parseJson } from '../element/parse-json.js';
import type { Failure } from './failure.js';

/** A form may be answered with a page. A load, and a change that is sent as JSON, may not. */
export type RequestKind = 'load' | 'change' | 'form';

export interface Answer {
  response: Response;
  text: string;
  /** The text as JSON, if it is that. */
  data: unknown;
}

/** What Spring puts in `message` when it has nothing to say. */
const STOCK = /^(No message available|Forbidden)$/;
/** What Laravel, Spring, NestJS and others put in the `message` of a 404 by themselves. */
const STOCK_404 =
  /^(resource |route .*)?not found\.?$|^the route .* could not be found|^no (query results|static resource|endpoint|route found)|^cannot [a-z]+ \//i;
/** Django's and Django REST framework's words for a bad token or no session, and Rails's and ASP.NET Core's. */
const SESSION_ENDED =
  /\bCSRF (verification failed|failed|token|cookie)|\bCSRF-|credentials were not provided|InvalidAuthenticityToken|anti-?forgery.?(token|validation)/i;
const PASSWORD_FIELD = /<input\b[^>]*\btype=["']?password/i;
/** The path of a sign-in page that may ask for the password only at its next step. */
const SIGN_IN_PATH =
  /\/(log[-_]?[io]n|sign[-_]?[io]n|sso|saml2?|oauth2?|oidc)(\.\w+)?(\/|$)|\/(auth(orize|enticate)?|sessions?\/new)\/?$/i;
const WAY_BACK = /[?&](next|return\w*|redirect\w*|continue|callback\w*|RelayState)=/i;
const USER_FIELD = /<input\b[^>]*\bautocomplete=["']?username/i;
const EMAIL_FIELD = /<input\b[^>]*\b(type|name)=["']?(email|username|identifier)\b/i;

export async function readAnswer(response: Response): Promise<Answer> {
  const text = await response.text();
  try {
    return { response, text, data: parseJson('The reply', text) };
  } catch {
    return { response, text, data: undefined };
  }
}

/** The type alone does not tell, since PHP calls everything HTML. */
function isPage({ response, text, data }: Answer): boolean {
  const isCalledHtml = response.headers.get('content-type')?.includes('html');
  return data === undefined && (isCalledHtml ? /<[a-z!]/i : /^\s*<(!doctype )?html/i).test(text);
}

const fieldsOf = ({ data }: Answer): Record<string, unknown> => Object(data);

function reasonIn(answer: Answer): string | undefined {
  const { message, detail } = fieldsOf(answer);
  const isNotFound = answer.response.status === 404;
  const isStock = (text: string): boolean =>
    STOCK.test(text) || (isNotFound && STOCK_404.test(text));
  // The `detail` of a 404 is the framework's own, and may be in any language.
  return [message, !isNotFound && detail].find(
    (text): text is string => typeof text === 'string' && !!text.trim() && !isStock(text),
  );
}

/** The statuses with which frameworks turn down a CSRF token. Most do not say that it was that. */
export const mayBeAboutToken = (status = 0): boolean => [400, 403, 422].includes(status);

/** An ordinary page may have any one of these signs, so it takes two. */
function asksWhoItIs({ response, text }: Answer): boolean {
  const { pathname, search } = new URL(response.url);
  if (pathname === location.pathname) return false;
  const [hasWayBack, hasUserField] = [WAY_BACK.test(search), USER_FIELD.test(text)];
  if (!SIGN_IN_PATH.test(pathname)) return hasWayBack && hasUserField;
  return hasWayBack || hasUserField || EMAIL_FIELD.test(text);
}

function isSignedOut(answer: Answer, kind: RequestKind): boolean {
  const { ok, status, redirected } = answer.response;
  if (status === 401 || status === 419) return true;
  if (mayBeAboutToken(status) && SESSION_ENDED.test(wordsOf(answer))) return true;
  if (kind === 'form' && redirected && asksWhoItIs(answer)) return true;
  if (kind === 'form')
    return (ok || redirected) && isPage(answer) && PASSWORD_FIELD.test(answer.text);
  // Browsers follow most redirects of a POST with a GET, so success does not mean that it was saved.
  if (kind === 'change' && redirected) return ok || answer.data === undefined;
  return ok && isPage(answer);
}

/** Where a framework names the cause. An application's own page has tokens too, but in its tags. */
function wordsOf(answer: Answer): string {
  const { detail, exception } = fieldsOf(answer);
  if (answer.data !== undefined) return `${detail} ${exception}`;
  return answer.text.replace(/<script[^]*?<\/script>|<[^>]*>/gi, ' ');
}

function signInUrlOf({ redirected, url, headers }: Response): string | undefined {
  if (redirected) return url;
  // ASP.NET Core answers a script with 401, and says where it would have redirected to.
  const location = headers.get('location');
  const base = url || undefined;
  if (!location || !URL.canParse(location, base)) return undefined;
  const { href, protocol } = new URL(location, base);
  return /^https?:$/.test(protocol) ? href : undefined;
}

/** The failure that an answer stands for, or nothing if the request succeeded. */
export function classify(answer: Answer, kind: RequestKind): Failure | undefined {
  const { response, data } = answer;
  const { ok, status, redirected } = response;
  if (isSignedOut(answer, kind))
    return { outcome: 'signed-out', status, data, signInUrl: signInUrlOf(response) };
  // The failure may be that of the page to which a save has led. A 307 leads to the save's own reply.
  const isAboutAnswers = data !== undefined && [400, 409, 412, 422].includes(status);
  if (kind === 'form' && redirected && !ok && !isAboutAnswers)
    return { outcome: 'unknown', status, data };
  if (status === 409 || status === 412) {
    const { current } = fieldsOf(answer);
    return { outcome: 'conflict', status, data, reason: reasonIn(answer), current };
  }
  if (status >= 400 && status < 500)
    return { outcome: 'refused', status, data, reason: reasonIn(answer) };
  // A server that ignores the request for JSON may have sent the form back with its errors.
  if (!ok || (isPage(answer) && !redirected)) return { outcome: 'unknown', status, data };
  return undefined;
}
