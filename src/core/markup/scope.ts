import { follow, type Frame, type Getter } from '../../text/format/context.js';

/** What one stamp of a template is bound to. */
export interface Scope extends Frame {
  parent?: Scope | undefined;
  /** The element that stamped it. */
  host: Element;
  /** The template that was stamped, as text. */
  markup: string;
  /** For the top-level elements of a repeat's item. */
  id?: string;
  classes?: string;
}

/** For each repeat or template that stands in another's stamp, the scope of that stamp. */
export const enclosingScopes = new WeakMap<Node, Scope>();

const POSITIONS = new Map<string, Getter>([
  ['$index', (_, frame) => frame!.index],
  ['$number', (_, frame) => frame!.index + 1],
  ['#', (_, frame) => frame!.index + 1],
  ['$count', (_, frame) => frame!.count],
]);

/** Compiles the names that a markup template adds to the language. */
export function scopeVariable(path: readonly string[]): Getter | undefined {
  if (path[0] !== 'parent') return POSITIONS.get(path.join('.'));
  const field = follow(path);
  const inParent = scopeVariable(path.slice(1)) ?? follow(path.slice(1));
  // With no enclosing item, `parent` is a field like any other.
  return (values, frame) =>
    frame!.parent ? inParent(frame!.parent.item, frame!.parent) : field(values);
}
