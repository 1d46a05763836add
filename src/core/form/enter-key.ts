import { isComposing } from './events.js';
import { isPart } from './fields.js';
import { FORM_HOST } from '../hooks/roles.js';

/** The controls from which Enter would submit a form. */
const ONE_LINE =
  'select, input:not([type=button], [type=submit], [type=reset], [type=image], [type=file], [type=color])';

/** Whether this is Enter in a one-line field of `host`, which nothing nearer has taken. */
export function isEnterInField(event: KeyboardEvent, host: Element): boolean {
  if (event.key !== 'Enter' || event.defaultPrevented || isComposing(event)) return false;
  const target = event.target as Element;
  return (
    (event.composedPath()[0] as Element).matches(ONE_LINE) &&
    // A tree's search box is not a field, but a tree select's combobox counts as one.
    (!isPart(target) || target.role === 'combobox') &&
    target.closest(FORM_HOST) === host
  );
}
