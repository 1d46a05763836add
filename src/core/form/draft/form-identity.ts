// Tells one record's form from another's, so that a draft is applied only to its own.
import { digest } from '../../../core/form/digest.js';
import { ROW } from '../../../core/form/row-group.js';
import { MODAL_HOST } from '../../hooks/roles.js';
import type { FormHost } from '../host.js';
import { formOf } from '../sending/native-form.js';
import type { Draft } from './changes.js';

const DESTINATIONS = ['action', 'hx-post', 'hx-put', 'hx-patch', 'data-hx-post'];
/** The names under which an address gives a record: `id`, `pk`, `order_id`, `orderId`. */
const ID_PARAMETER = /^(id|pk|ID|Id)$|[_-]id$|[a-z]I[dD]$/;
const ID_FIELD = '[data-cleat-key], input[type=hidden]:is([name="id" i], [name="pk" i])';

/** Reads attributes, because a field named "action" hides the form's property. */
function destinationOf(form: Element): URL {
  const given = DESTINATIONS.map((name) => form.getAttribute(name)).find(Boolean);
  const isUsable = given && URL.canParse(given, document.baseURI);
  return new URL(isUsable ? given : location.href, document.baseURI);
}

/** The path that an element's form is sent to, and a digest of any ids in its query and its fields. */
export function identityOfForm(host: Element): string {
  const form = formOf(host);
  const url = form && destinationOf(form);
  const around = form ?? host.closest(MODAL_HOST) ?? host;
  const fields = Element.prototype.querySelectorAll.call(around, ID_FIELD);
  const isOwn = (field: Element): boolean => field.closest(ROW) === host.closest(ROW);
  const ids = [
    ...[...(url?.searchParams ?? [])].flatMap(([name, id]) => (ID_PARAMETER.test(name) ? id : [])),
    ...[...fields].filter(isOwn).map((field) => field.getAttribute('value')),
  ].filter(Boolean);
  return (url?.pathname ?? '') + (ids.length > 0 ? `#${digest(ids)}` : '');
}

/** A digest of who is signed in, or `''` if the page does not say. */
export function ownerOf({ draftOwner }: FormHost): string {
  const owner =
    draftOwner || document.querySelector<HTMLMetaElement>('meta[name="cleat-user"]')?.content;
  return owner ? digest(['owner', String(owner)]) : '';
}

export const isOwnedBy = (draft: Draft, owner: string): boolean => (draft.owner ?? owner) === owner;
