import { render } from 'lit';

const mounted = [];

after(() => {
  // Only Lit's development build keeps this list.
  const issued = [...(globalThis.litIssuedWarnings ?? [])];
  const warnings = issued.filter((text) => !text.includes('lit.dev/msg/dev-mode'));
  if (warnings.length > 0) throw new Error(`Lit has warned:\n${warnings.join('\n')}`);
});

afterEach(function () {
  // The runner hangs on a failure whose values it cannot send, such as nodes.
  const { err } = this.currentTest;
  try {
    structuredClone([err?.actual, err?.expected]);
  } catch {
    err.actual = err.expected = undefined;
  }
  for (const stage of mounted.splice(0)) stage.remove();
});

/** Puts HTML text or a Lit template in the page for one test, and waits for its elements. */
export async function mount(content) {
  const stage = document.body.appendChild(document.createElement('div'));
  mounted.push(stage);
  if (typeof content === 'string') stage.innerHTML = content;
  else render(content, stage);
  await Promise.all([...stage.querySelectorAll('*')].map((element) => element.whenReady?.()));
  return stage.firstElementChild;
}

/** An element's text, with its white space folded. */
export const textOf = (element) => element?.textContent.replace(/\s+/g, ' ').trim();

export const textsOf = (root, selector) => [...root.querySelectorAll(selector)].map(textOf);

/** Returns a live list of the `detail` of each such event. */
export function record(target, type) {
  const details = [];
  target.addEventListener(type, (event) => details.push(event.detail));
  return details;
}

/** Sends a key to whatever has focus. Returns the event, to see whether it was taken. */
export function press(key, modifiers = {}) {
  const init = { key, bubbles: true, cancelable: true, composed: true, ...modifiers };
  const event = new KeyboardEvent('keydown', init);
  document.activeElement.dispatchEvent(event);
  return event;
}

/** A promise with its `resolve` and `reject`. */
export function deferred() {
  const handles = {};
  const promise = new Promise((resolve, reject) => Object.assign(handles, { resolve, reject }));
  return { promise, ...handles };
}

/** Resolves once the browser has painted, and so has delivered scroll and resize notices. */
export const nextFrame = () =>
  new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));

/** A URL that the test server answers with `body`. */
export const echoUrl = (body, status = 200) => `/echo?${new URLSearchParams({ body, status })}`;
