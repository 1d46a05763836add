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

function isSignedOut(answer: Answer, kind: RequestKind): boolean {
  const { ok, status, redirected } = answer.response;
  if (status === 401 || status === 419) return true;
  if (mayBeAboutToken(status) && SESSION_ENDED.test(wordsOf(answer))) return true;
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
