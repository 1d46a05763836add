import type { ReactiveController } from 'lit';
import type { CleatElement } from '../../core/element/cleat-element.js';
import type { ErrorPart } from '../../core/element/error-part.js';
import { treeHooks } from '../../core/hooks/tree.js';
import { picking, type Picker, type PickingField } from '../tree/features/picking.js';
import { CleatTree } from '../tree/index.js';
import { keepInside } from '../tree/view/keep-inside.js';

/** What the tree fires here. A page would take those for the field's own, or for another tree's. */
const TREE_EVENTS = ['ready', 'selection-change', 'toggle', 'activate', 'load', 'filter'];

let lastId = 0;

interface ListOptions extends Pick<PickingField, 'isLeavesOnly' | 'onPick' | 'onUpdate'> {
  errors: ErrorPart;
}

/** The `<cleat-tree>` inside a tree select. Its host is busy while it is, and shows its errors. */
export class List implements ReactiveController {
  readonly id = `cleat-tree-select-list-${++lastId}`;
  readonly tree = new CleatTree();
  readonly picker: Picker;
  readonly #host: CleatElement;
  readonly #settings = new Map<string, unknown>();
  #isFollowing = false;
  #observer: MutationObserver | undefined;

  constructor(host: CleatElement, { errors, ...field }: ListOptions) {
    (this.#host = host).addController(this);
    const { runtime } = this.tree;
    const feature = picking(runtime, {
      ...field,
      id: this.id,
      runKey: (chord, node, event) =>
        runtime.features.find(({ keys }) => keys?.[chord])?.keys![chord](node, event),
      onUpdate: (update) => {
        this.follow();
        field.onUpdate(update);
      },
      onRendered: () => host.requestUpdate(),
    });
    this.picker = feature.picker;
    // It goes first, since it takes some clicks from the other features.
    runtime.features.unshift(feature);
    this.tree.field.keepsForBack = false;
    runtime.errors.outer = errors;
    for (const name of TREE_EVENTS) this.tree.addEventListener(`cleat-${name}`, keepInside);
  }

  /** Whether the rows may be about to change, as they are while a server searches. */
  get isLoading(): boolean {
    const { src, source, endpoint } = this.tree;
    return !!(src || source || endpoint) && !this.tree.hasAttribute('data-ready');
  }

  /** Gives the tree those of these properties that have changed. */
  configure(settings: Record<string, unknown>): void {
    const { tree } = this;
    const changed = Object.keys(settings).filter(
      (name) => !Object.is(settings[name], this.#settings.get(name)),
    );
    // A tree with no name lets go of its selection when it gets another source.
    const isNewSource = changed.includes('source') || changed.includes('endpoint');
    const kept = isNewSource && tree.hasUpdated ? tree.selectedIds : undefined;
    for (const name of changed) {
      this.#settings.set(name, settings[name]);
      Reflect.set(tree, name, settings[name]);
    }
    if (kept) tree.selectedIds = kept;
  }

  /** Presses the Retry of a load that failed, which Tab cannot reach. Returns whether there is one. */
  retry(): boolean {
    const button = this.tree.querySelector<HTMLElement>(`.${treeHooks.retry}`);
    button?.click();
    return !!button;
  }

  /** Keeps the host busy until the tree is ready. */
  readonly follow = (): void => {
    const { tree } = this;
    if (this.#isFollowing || !tree.isConnected || tree.hasAttribute('data-ready')) return;
    this.#isFollowing = true;
    const release = this.#host.holdReady('waiting for its list');
    void tree.whenReady().then(() => {
      this.#isFollowing = false;
      this.follow();
      release();
    });
  };

  hostConnected(): void {
    // The host is the field. The tree must not be one of the form's as well.
    this.tree.setAttribute('form', '');
    this.#observer ??= new MutationObserver(this.follow);
    this.#observer.observe(this.tree, { attributeFilter: ['data-ready'] });
  }

  hostUpdated(): void {
    this.follow();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }
}
