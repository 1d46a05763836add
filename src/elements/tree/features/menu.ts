import { html, nothing } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { isPopoverOpen, setPopoverOpen } from '../../../services/dom/platform.js';
import { placePopover } from '../../../core/element/place-popover.js';
import { askForMenu, showMenu } from '../commands/menu.js';
import type { FeatureHost, MenuItem, TreeFeature } from '../runtime/feature.js';
import { NONE } from '../state/store.js';
import type { TreeItemId } from '../types.js';
import { ownIcon } from '../view/icon.js';
import { LongPress } from '../view/long-press.js';
import { iconStyles } from '../view/styles/icon.js';
import { menuStyles } from '../view/styles/menu.js';

interface OpenMenu {
  /** The row that it is about, if any. */
  id: TreeItemId | undefined;
  point: DOMRect;
  listeners: AbortController;
  isShown?: boolean;
}

/** The context menu, with what the other features offer for a row. */
export function menu(tree: FeatureHost): TreeFeature {
  const { settings, viewport, focus, texts } = tree;
  const popover = createRef<HTMLElement>();
  let open: OpenMenu | undefined;

  const longPress = new LongPress();
  const nodeOf = ({ id }: OpenMenu): number =>
    id === undefined ? NONE : tree.state.store.find(id);
  const buttons = (): HTMLElement[] => [...(popover.value?.querySelectorAll('button') ?? [])];

  function openMenu(node: number, x: number, y: number): void {
    close();
    if (tree.menuItems(node).length === 0) return;
    const listeners = new AbortController();
    open = { id: tree.state.store.ids[node], point: new DOMRect(x, y), listeners };
    const isOutside = (event: Event): boolean => !event.composedPath().includes(popover.value!);
    const options = { signal: listeners.signal, capture: true };
    // Not the browser's light dismiss, which would close the menu when the mouse button is
    // released.
    addEventListener('pointerdown', (event) => isOutside(event) && close(), options);
    addEventListener('wheel', (event) => isOutside(event) && close(), {
      ...options,
      passive: true,
    });
    tree.requestRender();
  }

  function close(): void {
    if (!open) return;
    open.listeners.abort();
    open = undefined;
    if (popover.value?.matches(':focus-within')) focus.enter({ preventScroll: true });
    tree.requestRender();
  }

  function pick(position: number): void {
    const item = open && tree.menuItems(nodeOf(open))[position];
    if (!item?.isEnabled) return;
    close();
    item.run();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    const all = buttons();
    const at = all.indexOf(event.target as HTMLElement);
    const startsSo = (it: HTMLElement): boolean =>
      key.trim().length === 1 && it.textContent.trim().toLowerCase().startsWith(key.toLowerCase());
    const places: Record<string, number> = {
      ArrowDown: (at + 1) % all.length,
      ArrowUp: Math.max(at, 0) - 1,
      Home: 0,
      End: -1,
    };
    const next =
      key in places ? all.at(places[key]) : [...all.slice(at + 1), ...all].find(startsSo);
    // A wizard or a dialog around the tree must not act on any key here.
    event.stopPropagation();
    if (key === 'Escape' || key === 'Tab') close();
    else if (next) next.focus();
    else return;
    event.preventDefault();
  }

  // prettier-ignore
  const renderItem = ({ id, label, icon, isEnabled }: MenuItem, position: number): unknown => html`<button
    class=${settings.partClasses.menuItem}
    type="button"
    form=""
    role="menuitem"
    tabindex="-1"
    data-action=${id}
    aria-disabled=${!isEnabled || nothing}
    @click=${() => pick(position)}
  >${label}${icon ? ownIcon(icon) : nothing}</button>`;

  return {
    styles: [iconStyles, menuStyles],
    announce(update) {
      const asked = showMenu.valueIn(update);
      const node = asked ? tree.state.store.find(asked.id) : NONE;
      if (node !== NONE) openMenu(node, asked!.x, asked!.y);
    },
    listeners: {
      pointerdown(event) {
        const node = settings.menu ? focus.rowHitBy(event) : NONE;
        const id = tree.state.store.ids[node];
        longPress.follow(event, () => {
          const pressed = id === undefined ? NONE : tree.state.store.find(id);
          if (pressed !== NONE) askForMenu(tree, pressed, event.clientX, event.clientY);
          return pressed !== NONE;
        });
      },
      click: ({ detail }) => longPress.hasFired && detail > 0,
      contextmenu(event) {
        if (!settings.menu || settings.isDisabled) return false;
        const { target, clientX, clientY } = event;
        const isOnNoRow = target === viewport.box.value || target === viewport.body.value;
        // Some browsers follow a long press with this event, and some do not.
        const isRepeat = longPress.end();
        if (isOnNoRow && !isRepeat) openMenu(NONE, clientX, clientY);
        if (isRepeat || (isOnNoRow && open)) event.preventDefault();
        return isRepeat;
      },
    },

    beforeRender() {
      const hasLostRow = open?.id !== undefined && !tree.state.rows.isShown(nodeOf(open));
      if (hasLostRow || !settings.menu || settings.isDisabled) close();
    },
    afterRender() {
      const element = popover.value;
      if (!open || !element || (open.isShown && isPopoverOpen(element))) return;
      const { point, listeners } = open;
      open.isShown = true;
      if (!isPopoverOpen(element)) setPopoverOpen(element, true);
      const anchor = { getBoundingClientRect: () => point, contextElement: viewport.box.value };
      listeners.signal.addEventListener('abort', placePopover(element, anchor, { gap: 2 }));
      (buttons().find((it) => !it.ariaDisabled) ?? buttons()[0]).focus({ preventScroll: true });
    },
    disconnected() {
      longPress.end();
      close();
    },

    markOf: (node) => (open && node === nodeOf(open) ? 'menu' : undefined),
    heldIds: () => (open?.id === undefined ? [] : [open.id]),
    footer: () =>
      open &&
      html`<div
        class=${settings.partClasses.menu}
        popover="manual"
        role="menu"
        tabindex="-1"
        aria-label=${texts.text('tree.menu')}
        ${ref(popover)}
        @keydown=${onKeyDown}
        @contextmenu=${(event: Event) => event.preventDefault()}
        @focusout=${({ relatedTarget }: FocusEvent) => relatedTarget && !popover.value?.contains(relatedTarget as Node) && close()}
      >
        ${tree.menuItems(nodeOf(open)).map(renderItem)}
      </div>`,
  };
}
