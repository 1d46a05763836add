import { RangeFragment } from '../../services/dom/range-fragment.js';
import { siblings } from '../../services/dom/siblings.js';
import type { CleatElement } from '../element/cleat-element.js';
import { UNSET, type Blueprint } from './blueprint.js';
import type { Pass } from './pass.js';
import { enclosingScopes, type Scope } from './scope.js';

let walker: TreeWalker | undefined;

/** One use of a template: a clone of its nodes, and the values last written to them. */
export class Stamp {
  readonly markup: string;
  #first: ChildNode;
  #last: ChildNode;
  /** The clone, which holds the nodes until they are first inserted. */
  readonly #root: Node;
  /** For each binding, its node. */
  readonly #nodes: Node[];
  /** For each binding, the value that it wrote or the stamp of its branch. */
  readonly #states: unknown[];
  #run: RangeFragment | undefined;

  constructor({ markup, root: model, bindings, documentOrder, initialStates }: Blueprint) {
    const root = (this.#root = document.importNode(model, true));
    const isSingle = model.nodeType === Node.ELEMENT_NODE;
    this.markup = markup;
    this.#first = (isSingle ? root : root.firstChild) as ChildNode;
    this.#last = (isSingle ? root : root.lastChild) as ChildNode;
    this.#nodes = new Array(bindings.length);
    this.#states = initialStates.slice();

    walker ??= document.createTreeWalker(document);
    let node = (walker.currentNode = root);
    let at = 0;
    for (const index of documentOrder) {
      for (; at < bindings[index].at; at++) node = walker.nextNode()!;
      this.#nodes[index] = node;
    }
    // Or the walker would keep the last stamp alive.
    walker.currentNode = document;
  }

  get first(): ChildNode {
    return this.#first;
  }

  /** The top-level nodes that stand in the stamp's place. */
  get nodes(): ChildNode[] {
    return siblings(this.#first, this.#last);
  }

  /** Puts a new stamp in its place. */
  insertInto(parent: Node, next: Node | null = null): this {
    parent.insertBefore(this.#root, next);
    return this;
  }

  remove(): void {
    if (this.#first === this.#last) this.#first.remove();
    else for (const node of this.nodes) node.remove();
  }

  /** Parks or shows the stamp when the pass is flushed. */
  setParked(parked: boolean, pass: Pass): void {
    if (parked && !this.#run) {
      // The run and its outer markers are made on first use, because most stamps are never parked.
      const [first, last] = [this.#first, this.#last];
      first.before((this.#first = new Comment()));
      last.after((this.#last = new Comment()));
      this.#run = RangeFragment.around(first, last);
    }
    if (this.#run) pass.setParked(this.#run, parked);
  }

  /** Writes the values that have changed. The blueprint may be that of another locale. */
  update(blueprint: Blueprint, scope: Scope, pass: Pass): void {
    const { bindings } = blueprint;
    const states = this.#states;
    for (let index = 0; index < bindings.length; index++) {
      const binding = bindings[index];
      const node = this.#nodes[index];
      try {
        if (binding.kind === 'value') {
          // Most bindings are one field that has not changed, which this finds without a call.
          const plain = binding.field && (scope.item as Record<string, unknown>)?.[binding.field];
          const isPlain = typeof plain === 'string' || typeof plain === 'number';
          if (isPlain && plain === states[index]) continue;
          const value = binding.get(scope.item, scope);
          if (!Object.is(value, states[index])) binding.write(node, value);
          states[index] = isPlain ? plain : value;
        } else if (binding.kind === 'branch') {
          const holds = Boolean(binding.get(scope.item, scope));
          if (!holds && states[index] === UNSET) continue;
          const branch = this.#branch(index, binding.blueprint);
          if (holds) branch.update(binding.blueprint, scope, pass);
          branch.setParked(!holds, pass);
        } else if (binding.kind === 'nested') {
          enclosingScopes.set(node, scope);
          pass.nested.push(node as CleatElement);
        } else if (binding.kind === 'select') pass.willChange(node as Element);
      } catch (error) {
        pass.errors.push(error);
      }
    }
  }

  /** The stamp's `<cleat-children>` in document order, even those under a false condition. */
  places({ bindings, documentOrder }: Blueprint, pass: Pass): Element[] {
    return documentOrder.flatMap((index) => {
      const binding = bindings[index];
      if (binding.kind === 'place') return [this.#nodes[index] as Element];
      if (binding.kind !== 'branch' || !binding.blueprint.hasPlaces) return [];
      const isNew = this.#states[index] === UNSET;
      const branch = this.#branch(index, binding.blueprint);
      if (isNew) branch.setParked(true, pass);
      return branch.places(binding.blueprint, pass);
    });
  }

  #branch(index: number, blueprint: Blueprint): Stamp {
    if (this.#states[index] === UNSET) {
      const anchor = this.#nodes[index];
      this.#states[index] = new Stamp(blueprint).insertInto(anchor.parentNode!, anchor);
    }
    return this.#states[index] as Stamp;
  }
}
