import type { ErrorPart } from '../../core/element/error-part.js';
import { isPartsContainer } from '../../core/element/light-parts.js';
import { Localizer } from '../../core/element/localizer.js';
import { Blueprint } from '../../core/markup/blueprint.js';
import { finishPass } from '../../core/markup/nesting.js';
import { Pass } from '../../core/markup/pass.js';
import { endlessError, mayRecurse, scopesAround } from '../../core/markup/recursion.js';
import { References } from '../../core/markup/references.js';
import { enclosingScopes, type Scope } from '../../core/markup/scope.js';
import { Stamp } from '../../core/markup/stamp.js';
import type { CleatChildren } from './children.js';
import { Distribution } from './distribution.js';
import { Place } from './place.js';
import { newLabel } from './rescue.js';
import type { CleatTemplate } from './template.js';

/** Stamps a template's markup, binds its values, and has its children placed. */
export class StampController {
  readonly #host: CleatTemplate;
  readonly #errors: ErrorPart;
  readonly #localizer: Localizer;
  readonly #references: References;
  readonly #distribution: Distribution;
  readonly #scope: Scope;
  #end: Comment | undefined;
  #blueprint: Blueprint | undefined;
  #stamp: Stamp | undefined;
  #places: Place[] = [];

  constructor(host: CleatTemplate, errors: ErrorPart) {
    this.#host = host;
    this.#errors = errors;
    this.#scope = { item: undefined, index: 0, count: 1, markup: '', host };
    this.#localizer = new Localizer(host, errors);
    this.#references = new References(host);
    this.#distribution = new Distribution(host);
  }

  /** For the host's parts. The stamp goes before it, and it holds the label of the places. */
  get end(): Comment {
    return (this.#end ??= new Comment(newLabel()));
  }

  /**
   * Whether `end` is still in the parts. If a morph has taken those over, the stamp is made again.
   */
  checkContainer(): boolean {
    const container = this.#end?.parentNode;
    if (container && isPartsContainer(container)) return true;
    this.#end = this.#stamp = undefined;
    this.#distribution.forget();
    return false;
  }

  /** Call it once `end` is in place, so that the children never leave the document. */
  draw(): void {
    this.#errors.attempt('template', () => this.#readTemplate());
    const blueprint = this.#blueprint;
    if (blueprint) this.#errors.attempt('draw', () => this.#draw(blueprint));
  }

  #readTemplate(): void {
    const host = this.#host;
    const template = this.#references.template(host.template);
    if (!template) return;
    const blueprint = Blueprint.of(template, { locale: this.#localizer.locale });
    const { markup } = blueprint;
    const isRepeat = (scope: Scope): boolean =>
      scope.markup === markup && scope.item === host.values;
    if (scopesAround(host).some(isRepeat)) throw endlessError();
    const data = host.hasAttribute('values') ? undefined : host.values;
    if (mayRecurse(host, { markup, copies: 1, data })) this.#blueprint = blueprint;
  }

  #draw(blueprint: Blueprint): void {
    const { end } = this;
    const host = this.#host;
    const { markup } = blueprint;
    const scope = Object.assign(this.#scope, {
      item: host.values,
      markup,
      parent: enclosingScopes.get(host),
    });
    const pass = new Pass();
    pass.willChange(host);
    const old = this.#stamp;
    const stamp = old?.markup === markup ? old : new Stamp(blueprint);
    stamp.update(blueprint, scope, pass);

    const toPlace = (element: Element): Place =>
      new Place(element as CleatChildren, host, end.data);
    const places = stamp === old ? this.#places : stamp.places(blueprint, pass).map(toPlace);
    // A bad selector throws here, while the old stamp still stands.
    const selectors = places.map((place) => place.selector);
    if (stamp !== old) stamp.insertInto(end.parentNode!, end);
    this.#distribution.distribute(places, selectors);
    if (stamp !== old) old?.remove();
    this.#stamp = stamp;
    this.#places = places;

    for (const place of places) place.update(pass);
    finishPass(host, pass);
  }
}
