import { escapeQuoted } from '../../services/dom/platform.js';
import { groupByName, hostAround, isField, isInPlay, type Field } from './fields.js';
import { ROW, rowGroupsIn } from './row-group.js';
import { lazyValues, valueOfGroup } from './values.js';

/** Says where an element is, for an error: `<label> around "greeting"`. */
export function describeElement(element: Element): string {
  const name = element.getAttribute('name');
  const inner = element.querySelector('[name]')?.getAttribute('name');
  const tag = `<${element.localName}${element.id && ` id="${element.id}"`}${name ? ` name="${name}"` : ''}>`;
  return !name && inner ? `${tag} around "${inner}"` : tag;
}

/**
 * Finds the fields that a name in an expression refers to, and remembers which element read each.
 */
export class RuleScope {
  readonly #host: Element;
  readonly #byName: Map<string, Field[]>;
  readonly #canRead: (reader: Element, field: Field) => boolean;
  readonly #readers = new Map<Field, Set<Element>>();
  #byRow: Map<Element, Map<string, Field[]>> | undefined;

  constructor(
    host: Element,
    fields: readonly Field[],
    canRead: (reader: Element, field: Field) => boolean,
  ) {
    this.#host = host;
    this.#byName = groupByName(fields);
    this.#canRead = canRead;
  }

  named(name: string): readonly Field[] {
    return this.#byName.get(name) ?? [];
  }

  /** The elements whose expressions have read a field. */
  readersOf(field: Field): Iterable<Element> {
    return this.#readers.get(field) ?? [];
  }

  noteRead(reader: Element, fields: readonly Field[]): void {
    for (const field of fields) {
      if (!this.#readers.get(field)?.add(reader)) this.#readers.set(field, new Set([reader]));
    }
  }

  /** The values as one element sees them. Only the fields that pass `counts` give any. */
  valuesFor(reader: Element, counts: (field: Field) => boolean): Record<string, unknown> {
    return lazyValues((name) => {
      const group =
        this.#inRows(reader, name) ?? this.named(name).filter((it) => this.#canRead(reader, it));
      this.noteRead(reader, group);
      if (this.named(name).length + group.length === 0) return this.#readOutside(name);
      return valueOfGroup(group, counts);
    });
  }

  /** A dialog on a wizard's page also reads the wizard's fields. */
  #readOutside(name: string): unknown {
    const found = hostAround(this.#host)?.querySelectorAll(`[name="${escapeQuoted(name)}"]`) ?? [];
    return valueOfGroup([...found].filter(isField), isInPlay);
  }

  /** The fields with this short name in the nearest row that has any. */
  #inRows(reader: Element, name: string): Field[] | undefined {
    for (let row = reader.closest(ROW); row; row = row.parentElement?.closest(ROW) ?? null) {
      const found = (this.#byRow ??= this.#readRows()).get(row)?.get(name);
      if (found) return found;
    }
    return undefined;
  }

  #readRows(): Map<Element, Map<string, Field[]>> {
    const byRow = new Map<Element, Map<string, Field[]>>();
    for (const { element, fields } of [...rowGroupsIn(this.#host)].flatMap((it) => it.allRows)) {
      const byName = new Map<string, Field[]>();
      for (const [name, field] of fields) {
        if (!byName.get(name)?.push(field)) byName.set(name, [field]);
      }
      byRow.set(element, byName);
    }
    return byRow;
  }
}
