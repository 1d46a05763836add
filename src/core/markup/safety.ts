import { toText } from '../../text/format/values.js';

/** Attributes and properties that read their value as code or markup, or lead to those. */
const UNSAFE_NAME = /^(?:on.*|srcdoc|(?:inn|out)erhtml|protocol|__proto__|constructor)$/;

/** What else is unsafe, on certain elements. An SVG animation can write any attribute. */
const UNSAFE_ON_ELEMENT =
  /^(?:(?:script|base) .*|style .*(?:text|content)|meta (?:content|httpequiv)|object (?:data|codebase)|embed src|(?:set|animate) (?:attributename|to|from|by|values))$/;

const URL_NAME = /(?:href|src|url|action|^poster|^cite|^ping|^background)$/i;

/** Whether data put in this attribute or property could become code or markup. */
export function isUnsafeTarget(element: Element, name: string): boolean {
  const folded = name.toLowerCase().replaceAll('-', '');
  return UNSAFE_NAME.test(folded) || UNSAFE_ON_ELEMENT.test(`${element.localName} ${folded}`);
}

/** For a name that holds a URL, the test for values that would run as a script. */
export function scriptUrlTest(
  element: Element,
  name: string,
): ((value: unknown) => boolean) | undefined {
  if (!URL_NAME.test(name)) return undefined;
  // In a frame, a `data:` URL is a page.
  const scheme = /^i?frame$/.test(element.localName)
    ? /^[\0- ]*(?:javascript|data):/i
    : /^[\0- ]*javascript:/i;
  // Browsers skip tabs and line breaks anywhere in a URL.
  return (value) => scheme.test(toText(value).replace(/[\t\n\r]/g, ''));
}
