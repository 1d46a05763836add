import { LitElement, type CSSResult, type CSSResultGroup, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { adoptStyles } from './adopt-styles.js';
import { LightParts, type PartsBySlot } from './light-parts.js';
import { withAuthorClasses, type PartClasses } from './part-classes.js';
import { Readiness, READINESS_ATTRIBUTES } from './readiness.js';
import { Reflections } from './reflections.js';
import { hostStyles, sharedPartStyles } from './shared-styles.js';

/** An element's list of hooks. */
export type HookList = Readonly<Record<string, string> & { error: string }>;

const DEFER_HYDRATION = 'defer-hydration';
/** An element hands these on to the part that has its role. */
const NAMING = ['aria-label', 'aria-labelledby', 'aria-describedby'];

/**
 * The base of every Cleat element: parts in the light DOM, and readiness. `render()` gives the
 * shadow root's slots, and `renderParts()` what goes in them.
 *
 * @fires {CustomEvent<null>} cleat-ready - The element is ready for the first time.
 * @fires {CustomEvent<ErrorDetail>} cleat-error - It was given bad input, or an action failed.
 */
export abstract class CleatElement<Hooks extends HookList = HookList> extends LitElement {
  static override styles: CSSResultGroup = hostStyles;

  /** Sheets for the parts, adopted into the root that the element is in. @internal */
  static partStyles: readonly CSSResult[] = [];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, DEFER_HYDRATION, ...READINESS_ATTRIBUTES, ...NAMING];
  }

  /** With `useDefault`, assigning `undefined` restores the default too, as frameworks expect. */
  protected static override finalize(): void {
    if (Object.hasOwn(this, 'finalized')) return;
    super.finalize();
    for (const [name, { useDefault, reflect }] of this.elementProperties) {
      const { get, set } = Object.getOwnPropertyDescriptor(this.prototype, name) ?? {};
      if (!useDefault || !get || !set) continue;
      const defaults = new WeakMap<object, unknown>();
      Object.defineProperty(this.prototype, name, {
        set(this: CleatElement, value: unknown) {
          if (reflect) this.#reflections.noteAssignment(String(name));
          // The first assignment is the field's initialiser.
          if (!defaults.has(this)) defaults.set(this, value);
          // Lit would update for a reflected default, even an unchanged one.
          else if ((value ?? defaults.get(this)) === get.call(this)) return;
          set.call(this, value ?? defaults.get(this));
        },
      });
    }
  }

  // Before the properties, whose setters use it.
  readonly #reflections = new Reflections();

  /** Your own classes for the parts, as in `"next: btn btn-primary; finish: ok"`. */
  @property({ useDefault: true }) cls = '';

  /** Drops Cleat's look, and keeps only the rules that the element needs to work. */
  @property({ type: Boolean, reflect: true, useDefault: true }) unstyled = false;

  protected abstract readonly hooks: Hooks;
  readonly #parts = new LightParts(this, () => this.#noteRewrite());
  readonly #readiness = new Readiness(this);
  readonly #rewriteListeners: (() => void)[] = [];
  #wasRewritten = false;
  #isReflecting = false;
  #classes: { cls: string; byPart: PartClasses<Hooks> } | undefined;

  /** The `class` of each part: its hook, and whatever `cls` adds. @internal */
  get partClasses(): PartClasses<Hooks> {
    const { cls } = this;
    if (this.#classes?.cls !== cls) {
      this.#classes = { cls, byPart: withAuthorClasses(this.localName, this.hooks, String(cls)) };
    }
    return this.#classes.byPart;
  }

  /** Resolves when the element has rendered and has no work pending. */
  whenReady(): Promise<void> {
    this.noticeChanges?.();
    return this.#readiness.whenReady();
  }

  /** Keeps the element busy until the promise settles, so that tests wait for your own work. */
  waitUntil(promise: PromiseLike<unknown>): void {
    const release = this.holdReady('waiting for a promise given to waitUntil()');
    Promise.resolve(promise).then(release, release);
  }

  /** Set by a controller whose observer may be told of a change late. @internal */
  declare noticeChanges?: () => void;

  /** Takes `data-ready` away at once, until the returned function is called. @internal */
  holdReady(reason?: string): () => void {
    return this.#readiness.hold(reason);
  }

  /** Why it is busy, for a page object's failure. @internal */
  get busyReasons(): string[] {
    return this.#readiness.reasons;
  }

  /**
   * Calls `listener` before the update that follows a morph or a swap, which may have removed the
   * attributes that the element put on the author's markup. @internal
   */
  onRewrite(listener: () => void): void {
    this.#rewriteListeners.push(listener);
  }

  override connectedCallback(): void {
    adoptStyles(this, [sharedPartStyles, ...(this.constructor as typeof CleatElement).partStyles]);
    if (!this.hasAttribute(DEFER_HYDRATION)) super.connectedCallback();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (READINESS_ATTRIBUTES.includes(name)) {
      if (this.hasUpdated && !this.#readiness.accountsFor(name, value)) this.#noteRewrite();
      return;
    }
    super.attributeChangedCallback(name, old, value);
    if (NAMING.includes(name) && old !== value) this.requestUpdate();
    this.#reflections.noteChange(name, old, value, this.#isReflecting);
    // Lit's hydration support, where it is loaded, has just done this and made the render root.
    if (name === DEFER_HYDRATION && value === null && this.isConnected && !this.renderRoot) {
      super.connectedCallback();
    }
  }

  override requestUpdate(...args: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...args);
    if (this.hasUpdated && this.isUpdatePending) this.#readiness.sync();
  }

  protected override performUpdate(): void {
    try {
      if (this.hasUpdated) this.#recover();
      super.performUpdate();
    } finally {
      this.#parts.acceptChanges();
      this.#readiness.sync();
    }
  }

  protected override update(changed: PropertyValues): void {
    const parts = this.renderParts();
    this.#reflect(() => super.update(changed));
    this.#parts.render(parts);
  }

  #noteRewrite(): void {
    this.#wasRewritten = true;
    this.requestUpdate();
  }

  /** Gives back what a morph has taken. The update that follows restores `data-ready`. */
  #recover(): void {
    this.#parts.catchUp();
    const removed = this.#reflections.takeRemoved();
    if (!this.#wasRewritten) return;
    this.#wasRewritten = false;
    this.#reflect(() => removed.forEach((attribute) => this.setAttribute(...attribute)));
    for (const listener of this.#rewriteListeners) listener();
  }

  #reflect(write: () => void): void {
    this.#isReflecting = true;
    try {
      write();
    } finally {
      this.#isReflecting = false;
    }
  }

  /** What a person reads or operates, by the name of the slot that shows it. */
  protected abstract renderParts(): PartsBySlot;
}
