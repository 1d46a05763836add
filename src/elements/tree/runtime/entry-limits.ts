// Servers that would drop some of a field's entries without a word.

/** PHP, Django, Express and Tomcat read this many fields by default, and ASP.NET Core a few more. */
const MOST_ENTRIES = 1000;

/** What Rails, Laravel and Symfony put in a page. */
const LAST_WINS_TOKENS =
  '[name=csrf-param], [name=authenticity_token], [name=_token], [name$="[_token]"]';

/** How many entries each tree and tree select gives its form. */
export const entryCounts = new WeakMap<Element, number>();

/** A field named `elements` hides that property. */
export const controlsOf = (form: HTMLFormElement): Element[] => [
  ...Reflect.get(HTMLFormElement.prototype, 'elements', form),
];

const isSubmitted = (control: Element): boolean =>
  control.matches(
    '[name]:enabled:not(button, fieldset, :is([type=checkbox], [type=radio]):not(:checked))',
  );

function keepsOnlyLast(form: HTMLFormElement): boolean {
  const action = form.getAttribute('hx-post') || form.getAttribute('action') || location.pathname;
  return /\.php\b/.test(action) || !!document.querySelector(LAST_WINS_TOKENS);
}

function isOverLimit(form: HTMLFormElement): boolean {
  let [ids, others] = [0, 0];
  for (const control of controlsOf(form).filter(isSubmitted)) {
    const count = entryCounts.get(control);
    if (count === undefined) others++;
    else ids += count;
  }
  // A form that is over the limit without the ids is for a server that takes more.
  return ids + others > MOST_ENTRIES && others < MOST_ENTRIES;
}

/** Why a server would lose some of the several entries that have this name, and what to do. */
export function lossIn(form: HTMLFormElement | null, name: string): string | undefined {
  // Any other form is for a script, or has an address that is refused if it is too long.
  if (!form || !Element.prototype.matches.call(form, '[method="post" i], [hx-post]')) return;
  if (!name.endsWith('[]') && keepsOnlyLast(form)) {
    return `PHP and Rails keep only the last "${name}". Write name="${name}[]" or submit-as="json".`;
  }
  if (!isOverLimit(form)) return;
  return `Most servers read only 1,000 fields. Give "${name}" submit-as="json", or submit-as="entries" if yours reads more.`;
}
