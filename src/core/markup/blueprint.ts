import { BoundedCache } from '../../text/format/bounded-cache.js';
import { createContext, type Context, type Getter } from '../../text/format/context.js';
import { compileWhole } from '../../text/format/expression.js';
import { checkSource, MAX_DEPTH, TOO_DEEP } from '../../text/format/limits.js';
import {
  joinPieces,
  PlaceholderReader,
  readPieces,
  type Piece,
} from '../../text/format/placeholders.js';
import { registered } from '../../text/format/registry.js';
import { TemplateError } from '../../text/format/template-error.js';
import { messageFormatter } from './message-formatter.js';
import { inertCopy, markupOf } from './read-template.js';
import { isUnsafeTarget } from './safety.js';
import { scopeVariable, type Scope } from './scope.js';
import {
  attributeWriter,
  booleanWriter,
  propertyWriter,
  withFieldHandling,
  writeText,
  type Writer,
} from './writers.js';

/** What a stamp does with one of its nodes. `at` counts the nodes in document order. */
export type Binding = { at: number } & (
  | { kind: 'value'; get: Getter; write: Writer; isLate: boolean; field: string | undefined }
  | { kind: 'branch'; get: Getter; blueprint: Blueprint }
  | { kind: 'nested' | 'place' | 'select' }
);

export interface BlueprintOptions {
  locale: string;
  /** What the top-level elements take from the scope: its classes, or those and its id. */
  hook?: 'classes' | 'id';
  /** The classes that they are likely to take. These are cloned, which saves writing them. */
  classes?: string;
}

/** The state of a binding that has not been applied yet. */
export const UNSET = Symbol();

const NESTED = 'cleat-repeat, cleat-template, cleat-message';
const blueprints = new BoundedCache<Blueprint>(200);

const isGetter = (piece: Piece): piece is Getter => typeof piece !== 'string';

const soleGetter = (pieces: readonly Piece[]): Getter | undefined =>
  pieces.length === 1 ? pieces.find(isGetter) : undefined;

const hookClasses: Getter = (_, scope) => (scope as Scope).classes;

const hookId: Getter = (_, scope) => (scope as Scope).id;

function fieldsOf(bindings: readonly Binding[]): string[] | undefined {
  const fields = new Set<string>();
  for (const binding of bindings) {
    if (binding.kind !== 'value') return undefined;
    if (binding.field) fields.add(binding.field);
    else if (binding.get !== hookId && binding.get !== hookClasses) return undefined;
  }
  return [...fields];
}

/** Styles and scripts are full of braces, such as `{color:red}`, that would not compile. */
function hasPlaceholder(context: Context): boolean {
  return [...context.source.matchAll(/\{/g)].some(({ index }) => {
    try {
      return new PlaceholderReader(context).read(index);
    } catch {
      return false;
    }
  });
}

/** A template, analysed: nodes to clone, stripped of their placeholders, and the bindings. */
export class Blueprint {
  readonly markup: string;
  /** The one element, or else a fragment that begins and ends with a comment. */
  readonly root: Node;
  /** In the order to apply them. Blueprints of the same markup agree on it in every locale. */
  readonly bindings: Binding[] = [];
  /** The indexes of `bindings`, in document order. */
  readonly documentOrder: number[];
  /** If all that the bindings do is print fields of the item, those fields. */
  readonly fields: readonly string[] | undefined;
  /** For each binding, what a new clone already holds. */
  readonly initialStates: readonly unknown[];
  readonly #options: BlueprintOptions;
  readonly #depth: number;
  #at = 0;

  private constructor(
    markup: string,
    content: DocumentFragment,
    options: BlueprintOptions,
    depth = 0,
  ) {
    if (depth > MAX_DEPTH) throw new TemplateError(TOO_DEEP, markup, 0);
    this.markup = markup;
    this.#options = options;
    this.#depth = depth;
    replacePlaceTemplates(content);
    const only = content.childNodes.length === 1 && content.firstElementChild;
    this.root = only && !only.matches('template, cleat-children') ? only : content;
    if (this.root === content) {
      // Add comments as stable edges, since text nodes can merge and branches come and go.
      content.prepend(new Comment());
      content.append(new Comment());
    }

    const walker = document.createTreeWalker(this.root);
    for (let node: Node | null = this.root; node; node = walker.nextNode(), this.#at++) {
      if (node instanceof Text) this.#bindText(node);
      else if (node instanceof HTMLTemplateElement && node.hasAttribute('if')) {
        walker.currentNode = this.#bindBranch(node, node.parentNode === content);
      } else if (node instanceof Element) this.#bindElement(node, node.parentNode === content);
    }
    // Write `value` last, since `min` and `max` clamp it and a select needs its options first.
    const { bindings } = this;
    const lateness = (binding: Binding): number => +('isLate' in binding && binding.isLate);
    bindings.sort((a, b) => lateness(a) - lateness(b));
    this.documentOrder = [...bindings.keys()].sort((a, b) => bindings[a].at - bindings[b].at);
    this.fields = fieldsOf(bindings);
    this.initialStates = bindings.map((binding) =>
      binding.kind === 'value' && binding.get === hookClasses ? (options.classes ?? UNSET) : UNSET,
    );
  }

  /** Analyses a template, unless one with the same markup has been already. */
  static of(template: HTMLTemplateElement, options: BlueprintOptions): Blueprint {
    const markup = markupOf(template);
    checkSource(markup);
    const key = `${options.locale} ${options.hook} ${options.classes}\0${markup}`;
    return (
      blueprints.get(key) ??
      blueprints.keep(key, new Blueprint(markup, inertCopy(template).content, options))
    );
  }

  /** Whether it has a `<cleat-children>`, under a condition or not. */
  get hasPlaces(): boolean {
    return this.bindings.some(
      (binding) =>
        binding.kind === 'place' || (binding.kind === 'branch' && binding.blueprint.hasPlaces),
    );
  }

  #context(source: string, place: string): Context {
    const { locale } = this.#options;
    const formatters = { message: registered.get('message') ?? messageFormatter(locale) };
    return {
      ...createContext(source, { locale, formatters }),
      variable: scopeVariable,
      fail(reason, offset) {
        throw new TemplateError(`${reason} in ${place}`, source, offset);
      },
    };
  }

  #bind(get: Getter, write: Writer, sole?: Getter, isLate = false): void {
    this.bindings.push({ at: this.#at, kind: 'value', get, write, isLate, field: sole?.field });
  }

  #bindText(node: Text): void {
    const tag = node.parentElement?.localName ?? 'template';
    const context = this.#context(node.data, `<${tag}>`);
    if (tag === 'script' || tag === 'style') return refusePlaceholders(context);
    const pieces = readPieces(context);
    if (!pieces.some(isGetter)) return;
    node.data = '';
    this.#bind(joinPieces(pieces, context), writeText, soleGetter(pieces));
  }

  /** Returns the comment that takes the template's place. */
  #bindBranch(template: HTMLTemplateElement, isTop: boolean): Comment {
    const get = compileWhole(this.#context(template.getAttribute('if')!, '<template if>'));
    const options = isTop ? this.#options : { locale: this.#options.locale };
    const blueprint = new Blueprint(this.markup, template.content, options, this.#depth + 1);
    this.bindings.push({ at: this.#at, kind: 'branch', get, blueprint });
    const anchor = new Comment();
    template.replaceWith(anchor);
    return anchor;
  }

  #bindElement(element: Element, isTop: boolean): void {
    const hook = isTop ? this.#options.hook : undefined;
    if (hook === 'id') {
      element.removeAttribute('data-id');
      this.#bind(hookId, attributeWriter(element, 'data-id'));
    }
    if (hook) {
      const own = ['class', '.class-name']
        .map((name) => element.getAttribute(name))
        .filter(Boolean);
      element.removeAttribute('.class-name');
      element.setAttribute('class', own.join(' '));
    }
    if (element.localName === 'select') this.bindings.push({ at: this.#at, kind: 'select' });
    for (const attribute of [...element.attributes]) {
      this.#bindAttribute(element, attribute, hook !== undefined && attribute.name === 'class');
    }
    if (element.matches(NESTED)) this.bindings.push({ at: this.#at, kind: 'nested' });
    if (element.localName === 'cleat-children') this.bindings.push({ at: this.#at, kind: 'place' });
  }

  #bindAttribute(element: Element, attribute: Attr, takesHook: boolean): void {
    const [, sigil, name] = /^([.?]?)(.*)/.exec(attribute.name)!;
    if (attribute.name === 'pattern') return;
    const context = this.#context(attribute.value, `${attribute.name} of <${element.localName}>`);
    if (isUnsafeTarget(element, name)) return refusePlaceholders(context);

    const pieces = readPieces(context);
    if (takesHook) pieces.push(...(pieces.length > 0 ? [' '] : []), hookClasses);
    const isLate = name === 'value' ? element.localName !== 'option' : name === 'selected-index';
    const waitsForLimits = isLate && element.matches('input[type="range"]');
    if (!sigil && !waitsForLimits && !pieces.some(isGetter)) return;
    // Left in place, `src="{url}"` would be fetched by every clone.
    element.removeAttributeNode(attribute);

    const sole = soleGetter(pieces);
    if (sole === hookClasses) element.setAttribute('class', this.#options.classes ?? '');
    const text = sole === hookClasses ? sole : joinPieces(pieces, context);
    if (sigil === '?') {
      this.#bind(sole ?? context.fail('Expected one placeholder', 0), booleanWriter(name), sole);
      return;
    }
    const write = sigil
      ? propertyWriter(element, name)
      : attributeWriter(element, name, attribute.namespaceURI);
    const get = sigil ? (sole ?? text) : text;
    this.#bind(get, withFieldHandling(element, attribute.name, write), sole, isLate);
  }
}

function refusePlaceholders(context: Context): void {
  if (hasPlaceholder(context))
    context.fail('A placeholder is not safe', context.source.indexOf('{'));
}

/** The parser would throw a `<cleat-children>` out of a table, but the DOM lets one in. */
function replacePlaceTemplates(content: DocumentFragment): void {
  const selector = 'template[data-cleat-children]';
  for (let template; (template = content.querySelector<HTMLTemplateElement>(selector));) {
    const place = content.ownerDocument.createElement('cleat-children');
    for (const attribute of template.attributes)
      place.setAttributeNode(attribute.cloneNode() as Attr);
    place.append(template.content);
    template.replaceWith(place);
  }
}
