/** Keys go to whatever has focus, so a driver that sends them to the page must check it first. */
export const NO_FOCUS = 'It does not take focus. A modal dialog may be open above it.';

/** Playwright sends this function to the page, so it must use nothing from outside itself. */
export const hasFocus = (element: Element): boolean =>
  element.contains((element.getRootNode() as Document | ShadowRoot).activeElement);
