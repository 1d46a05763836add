// Radios or `<details>` that share a name allow only one choice. While a list changes, two items
// may briefly share a name such as `q{$index}`, and one would lose its choice. So each drops its
// name during the update, and gets the new one when all stamps are up to date.

type Member = HTMLInputElement | HTMLDetailsElement;

interface Renaming {
  name: string;
  /** Of two chosen members of a group, the one with the higher rank keeps its choice. */
  rank: number;
}

/**
 * The ranks: a choice that was parked loses to one made meanwhile, and both lose to one that a
 * binding makes now.
 */
const [RETURNING, KEPT, NOT_YET_CHOSEN] = [0, 1, 2];
const MEMBERS = 'input[type="radio" i], details';

const bound = new WeakSet<Element>();
const pending = new Map<Member, Renaming>();
let hasBoundAny = false;

const isChosen = (member: Member): boolean => ('open' in member ? member.open : member.checked);

export const isGroupMember = (element: Element): element is Member => element.matches(MEMBERS);

export const hasPendingNames = (): boolean => pending.size > 0;

/** Takes a member out of its group until `assignNames`. */
export function rename(member: Member, name: string): void {
  hasBoundAny = true;
  bound.add(member);
  pending.set(member, { name, rank: isChosen(member) ? KEPT : NOT_YET_CHOSEN });
  member.removeAttribute('name');
}

/** Does the same for parked members that are about to return, since their names may be stale. */
export function renameReturning(parked: () => readonly Node[]): void {
  if (!hasBoundAny) return;
  for (const top of parked()) {
    if (!(top instanceof Element)) continue;
    for (const member of [top, ...top.querySelectorAll(MEMBERS)] as Member[]) {
      if (!bound.has(member) || !isChosen(member)) continue;
      pending.set(member, { name: pending.get(member)?.name ?? member.name, rank: RETURNING });
      member.removeAttribute('name');
    }
  }
}

export function assignNames(): void {
  const renamings = [...pending].sort(([, a], [, b]) => a.rank - b.rank);
  pending.clear();
  const returning = renamings.filter(([, { rank }]) => rank === RETURNING);
  const roots = new Set(returning.map(([member]) => member.getRootNode() as ParentNode));
  const chosenMeanwhile = [...roots].flatMap((root) => [
    ...root.querySelectorAll<HTMLInputElement>('input[type="radio" i][name]:checked'),
  ]);
  for (const [member, { name }] of returning) member.name = name;
  for (const radio of chosenMeanwhile) radio.checked ||= true;
  for (const [member, { name }] of renamings.slice(returning.length)) member.name = name;
}
