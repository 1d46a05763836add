// Makes a test shorter without changing what it does.
import type { Call, Fields, Step } from '../steps.js';

const fieldsOf = ({ args }: Call): Fields['fields'] =>
  (args.at(-1) as Fields | undefined)?.fields ?? [];

/** Merges two calls into one, if the second fills more fields of the same form or row. */
function joined(first: Step | undefined, second: Step): Call | undefined {
  if (first?.kind !== 'call' || second.kind !== 'call' || second.method !== 'fill')
    return undefined;
  if (first.on.key !== second.on.key || first.isChangedLater) return undefined;
  const rowOf = ({ args }: Call): unknown => (args.length > 1 ? args[0] : undefined);
  const isSameRow =
    first.method === 'add'
      ? first.newRow === rowOf(second)
      : first.method === 'fill' && rowOf(first) === rowOf(second);
  const fields = [...fieldsOf(first), ...fieldsOf(second)];
  const names = fields.map(([name]) => name);
  // An object cannot repeat a key, and lists numeric keys first.
  const keepsOrder =
    new Set(names).size === names.length && !names.some((name) => /^\d+$/.test(name));
  return isSameRow && keepsOrder
    ? {
        ...first,
        isChangedLater: second.isChangedLater,
        args: [...first.args.slice(0, -1), { fields }],
      }
    : undefined;
}

export function joinFills(steps: Step[]): Step[] {
  const result: Step[] = [];
  for (const step of steps) {
    const at = result.findLastIndex(({ kind }) => kind !== 'check');
    const both = joined(result[at], step);
    if (both) result[at] = both;
    else result.push(step);
  }
  return result;
}

export function dropUnusedIds(steps: Step[]): Step[] {
  const uses = JSON.stringify(steps.filter(({ kind }) => kind !== 'keep-id'));
  return steps.filter((step) => step.kind !== 'keep-id' || uses.includes(JSON.stringify(step.id)));
}
