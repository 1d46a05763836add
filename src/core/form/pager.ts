import type { Field } from './fields.js';
import type { PageSource } from './outline.js';

/** What an element that has pages tells its form. */
export interface Pager {
  /** The page on show. */
  readonly current: string;
  /** The pages that are in play, in order. */
  readonly route: readonly string[];
  /** The pages that the person has seen. */
  readonly shown: ReadonlySet<string>;
  /** Whether a morph has put the server's markup back on the pages. */
  readonly isRewritten: boolean;
  /** Finds the pages, after the content has changed. */
  readPages(): readonly PageSource[];
  /** Works out the route. It returns a function to call once the rules are up to date with it. */
  findRoute(isNew: boolean): () => void;
  /** Whether a change to this field or computed value may change the route. */
  decides(source: Element): boolean;
  /** Whether an expression on one element may read a field. */
  canRead(reader: Element, field: Field): boolean;
  /** The conditions that decide which page follows this one, each with the name of its page. */
  conditionsAfter(page: string): (readonly [page: string, source: string])[];
  /** Shows a page because it has an error. */
  showFault(page: string): void;
  noteShown(pages: Iterable<string>): void;
}
