import { isFirefox } from './platform.js';

/** Something that an element loses when it leaves the document, and how to give it back. */
export interface LiveState {
  element: Element;
  restore(): void;
}

/** The element that has focus, looking into shadow roots. Nothing if that is only the body. */
export function focusedElement(owner: Document = document): HTMLElement | undefined {
  let focused = owner.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused && focused !== owner.body ? (focused as HTMLElement) : undefined;
}

/** Notes focus and scroll offsets. Reading those forces layout, so do it before moving anything. */
export function captureState(nodes: readonly Node[]): LiveState[] {
  const states: LiveState[] = [];
  const owner = nodes[0]?.ownerDocument;
  if (!owner) return states;
  const focused = focusedElement(owner);

  const visitChildren = (parent: ParentNode | null): void => {
    for (let child = parent?.firstElementChild; child; child = child.nextElementSibling)
      visit(child);
  };
  const visit = (element: Element): void => {
    const { scrollTop: top, scrollLeft: left } = element;
    if (element === focused) {
      const restore = (): unknown =>
        focusedElement(owner) ?? focused.focus({ preventScroll: true });
      states.push({ element, restore });
    }
    if (top || left) {
      states.push({ element, restore: () => element.scrollTo({ top, left, behavior: 'instant' }) });
    }
    visitChildren(element.shadowRoot);
    visitChildren(element);
  };
  for (const node of nodes) {
    if (node.nodeType === Node.ELEMENT_NODE && node.isConnected) visit(node as Element);
  }
  return states;
}

let keepsScroll: boolean | undefined;

/** Moves nodes before `next`, with their focus and scroll offsets. */
export function moveAll(moves: readonly (readonly [node: Node, next: Node])[]): void {
  // `moveBefore` keeps all that by itself, and keeps frames loaded and animations running too.
  const canKeep = ([node, next]: readonly Node[]): boolean =>
    'moveBefore' in Element.prototype && node.isConnected && next.isConnected;
  // Firefox's `moveBefore` loses scroll offsets. Other browsers skip reading them, which forces a
  // layout.
  keepsScroll ??= !isFirefox();
  // Note the state first if any move leaves the document, since it may take a later move's target
  // with it.
  const states =
    keepsScroll && moves.every(canKeep) ? [] : captureState(moves.map(([node]) => node));
  for (const move of moves) {
    const [node, next] = move;
    next.parentNode![canKeep(move) ? 'moveBefore' : 'insertBefore'](node, next);
  }
  restoreState(states);
}

/** States whose elements are out of the document, by the root of the tree that they wait in. */
const waiting = new WeakMap<Node, LiveState[]>();

/** Gives each state back, or keeps it until `takeWaitingState` is asked about its element's root. */
export function restoreState(states: readonly LiveState[]): void {
  for (const state of states) {
    if (state.element.isConnected) {
      state.restore();
      continue;
    }
    const root = state.element.getRootNode({ composed: true });
    if (!waiting.get(root)?.push(state)) waiting.set(root, [state]);
  }
}

export function takeWaitingState(root: Node): LiveState[] {
  const states = waiting.get(root) ?? [];
  waiting.delete(root);
  return states;
}
