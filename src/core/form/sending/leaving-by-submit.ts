// Tells whether the page is being left by a form. `form.submit()` fires no `submit` event.
import { isSimulated } from '../../../services/dom/platform.js';
import { formOf, replacesPage } from './native-form.js';

type Navigate = Event & { formData?: FormData | null; sourceElement?: Element | null };

const SUBMIT_CALLED = 'cleat-submit-called';

const navigation = (): EventTarget | undefined =>
  (window as { navigation?: EventTarget }).navigation;

/** Without the Navigation API, only the form's own `submit` can tell that it was called. */
export function wrapSubmit(host: Element): void {
  const form = navigation() || isSimulated ? undefined : formOf(host);
  // A field named "submit" is an own property too, and then there is no method to call.
  if (!form || Object.hasOwn(form, 'submit')) return;
  function submit(this: HTMLFormElement): void {
    HTMLFormElement.prototype.submit.call(this);
    EventTarget.prototype.dispatchEvent.call(this, new Event(SUBMIT_CALLED));
  }
  Object.defineProperty(form, 'submit', { value: submit, configurable: true, writable: true });
}

/** Calls `onLeave` as the page begins to leave, with whether that is by the host's form. */
export function watchLeaving(
  host: Element,
  onLeave: (isBySubmit: boolean) => void,
  signal: AbortSignal,
): void {
  const onNavigate = (event: Event): void => {
    const { formData, sourceElement } = event as Navigate;
    // The source is the form, or its button.
    const sources = [sourceElement, (sourceElement as HTMLButtonElement | null)?.form];
    onLeave(!!formData && (!sourceElement || sources.includes(formOf(host))));
  };
  const onCall = ({ target }: Event): void => {
    const form = formOf(host);
    if (target === form && replacesPage(form, undefined)) onLeave(true);
  };
  navigation()?.addEventListener('navigate', onNavigate, { signal });
  host.getRootNode().addEventListener(SUBMIT_CALLED, onCall, { signal, capture: true });
}
