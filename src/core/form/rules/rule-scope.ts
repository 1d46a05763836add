import {
  groupByName,
  hostAround,
  isField,
  isInPlay,
  isInRemovedRow,
  type Field,
} from '../fields.js';
import { OFF_ROUTE, UNMET } from '../out-of-play.js';
import { ROW, rowGroupsIn, type RowGroup } from '../row-group.js';
import { lazyValues, valueOfGroup } from '../values.js';
import { escapeQuoted } from '../../../services/dom/platform.js';

/** Says where an element is, for an error: `<label> around "greeting"`. */
export function describeElement(element: Element): string {
  const name = element.getAttribute('name');
  const inner = element.querySelector('[name]')?.getAttribute('name');
  const tag = `<${element.localName}${element.id && ` id="${element.id}"`}${name ? ` name="${name}"` : ''}>`;
  return !name && inner ? `${tag} around "${inner}"` : tag;
}

type Values = Record<string, unknown>;
type Counts = (field: Field) => boolean;

/** A formset's row, as expressions see it. */
interface RowScope {
  readonly group: RowGroup;
  /** Its fields and computed outputs, by short name. */
  readonly sources: Map<string, Field[]>;
  /** What it gives as an item of a list. It remembers, so that a total reads only the changed row. */
  item?: Values;
}

interface Rows {
  readonly byElement: Map<Element, RowScope>;
  readonly live: Map<RowGroup, RowScope[]>;
}

function* rowsAround(element: Element): Generator<Element> {
  for (let row = element.closest(ROW); row; row = row.parentElement?.closest(ROW) ?? null)
    yield row;
}

/** Finds what a name in an expression refers to, and remembers which element read each. */
export class RuleScope {
  /** Brings a computed element up to date, and gives its value. */
  compute: (element: Element) => unknown = () => undefined;
  /** Whether an expression has asked for a name that nothing in the host has. */
  readsOutside = false;

  readonly #host: Element;
  readonly #byName: Map<string, Field[]>;
  readonly #outputs: readonly Field[];
  readonly #canRead: (reader: Element, field: Field) => boolean;
  /** By field, output or formset. */
  readonly #readers = new Map<Element, Set<Element>>();
  #knownRows: Rows | undefined;

  /** @param outputs - The computed elements that are not fields. */
  constructor(
    host: Element,
    fields: readonly Field[],
    outputs: readonly Field[],
    canRead: (reader: Element, field: Field) => boolean,
  ) {
    this.#host = host;
    this.#byName = groupByName([...fields, ...outputs]);
    this.#outputs = outputs;
    this.#canRead = canRead;
  }

  named(name: string): readonly Field[] {
    return this.#byName.get(name) ?? [];
  }

  /** The elements whose expressions have read a field or an output, or a list that it is in. */
  readersOf(source: Element): Element[] {
    const groups = [...rowsAround(source)].flatMap(
      (it) => this.#knownRows?.byElement.get(it)?.group ?? [],
    );
    return [source, ...groups].flatMap((it) => [...(this.#readers.get(it) ?? [])]);
  }

  noteRead(reader: Element, sources: readonly Element[]): void {
    for (const source of sources) {
      if (!this.#readers.get(source)?.add(reader)) this.#readers.set(source, new Set([reader]));
    }
  }

  /** Forgets what the rows around an element held, or with no element what all rows did. */
  forget(source?: Element): void {
    const rows = this.#knownRows?.byElement;
    for (const element of source ? rowsAround(source) : (rows?.keys() ?? [])) {
      const row = rows?.get(element);
      if (row) row.item = undefined;
    }
  }

  /** The values as one element sees them. Only the fields that pass `counts` give any. */
  valuesFor(reader: Element, counts: Counts = isInPlay): Values {
    return lazyValues((name) => {
      const sources =
        this.#inRows(reader, name) ?? this.named(name).filter((it) => this.#canRead(reader, it));
      this.noteRead(reader, sources);
      if (this.named(name).length + sources.length > 0) return this.#valueOf(sources, counts);
      const group = this.#groupNamed(name, reader);
      if (!group) return this.#readOutside(name);
      this.noteRead(reader, [group]);
      return this.#listOf(group);
    });
  }

  get #rows(): Rows {
    return (this.#knownRows ??= this.#readRows());
  }

  #valueOf(sources: readonly Field[], counts: Counts): unknown {
    const results = sources.map(this.compute);
    const isOutput = (it: Element): boolean => !isField(it);
    if (!sources.some(isOutput)) return valueOfGroup(sources, counts);
    const isShown = (it: Element): boolean =>
      !it.closest(`[${UNMET}], [${OFF_ROUTE}]`) && !isInRemovedRow(it);
    return results[sources.findIndex((it) => isOutput(it) && isShown(it))];
  }

  /** Of the formsets with that name, the one in the nearest row around `reader`, or in no row. */
  #groupNamed(name: string, reader: Element): RowGroup | undefined {
    const groups = [...this.#rows.live.keys()].filter((it) => it.listNames.includes(name));
    return groups.findLast((it) => it.closest(ROW)?.contains(reader) ?? true);
  }

  #listOf(group: RowGroup): Values[] {
    if (group.closest(`[${UNMET}], [${OFF_ROUTE}]`)) return [];
    return this.#rows.live.get(group)!.map((row) => (row.item ??= this.#itemOf(row)));
  }

  #itemOf({ sources }: RowScope): Values {
    const item: Values = Object.create(null);
    for (const [name, group] of sources) {
      const get = (): unknown => {
        const value = this.#valueOf(group, isInPlay);
        Object.defineProperty(item, name, { value });
        return value;
      };
      Object.defineProperty(item, name, { get, configurable: true });
    }
    return item;
  }

  /** A dialog also reads the wizard around it, and any element the rest of its `<form>`. */
  #readOutside(name: string): unknown {
    this.readsOutside = true;
    const named = (root: Element | null | undefined): Field[] => {
      const found =
        root && Element.prototype.querySelectorAll.call(root, `[name="${escapeQuoted(name)}"]`);
      return [...(found ?? [])].filter((it) => !this.#host.contains(it)).filter(isField);
    };
    const near = named(hostAround(this.#host));
    return valueOfGroup(near.length > 0 ? near : named(this.#host.closest('form')), isInPlay);
  }

  /** What has this short name in the nearest row that has any. */
  #inRows(reader: Element, name: string): Field[] | undefined {
    for (const row of rowsAround(reader)) {
      const found = this.#rows.byElement.get(row)?.sources.get(name);
      if (found) return found;
    }
    return undefined;
  }

  #readRows(): Rows {
    const rows: Rows = { byElement: new Map(), live: new Map() };
    const note = ({ sources }: RowScope, name: string, source: Field): void => {
      if (!sources.get(name)?.push(source)) sources.set(name, [source]);
    };
    for (const group of rowGroupsIn(this.#host)) {
      const live: RowScope[] = [];
      rows.live.set(group, live);
      for (const { element, fields, removal } of group.allRows) {
        const row: RowScope = { group, sources: new Map() };
        for (const [name, field] of fields) note(row, name, field);
        rows.byElement.set(element, row);
        if (!removal) live.push(row);
      }
    }
    for (const output of this.#outputs) {
      const [row, name] = [rows.byElement.get(output.closest(ROW)!), output.getAttribute('name')];
      if (row && name) note(row, row.group.readName(name)?.short ?? name, output);
    }
    return rows;
  }
}
