import type { Content } from '../content.js';
import { isComputed, isEdited } from '../field-state.js';
import type { Field } from '../fields.js';
import type { Outline, Section } from '../outline.js';
import { VALUE } from '../rule-attributes.js';
import { NO_CHANGES, type Changes, type FieldChange, type PageChanges } from './changes.js';
import { readChanges, readField, type Place } from './read-changes.js';
import { scopeOfSection } from './scope.js';
import { updateChanges, type Keeping } from './update.js';

/** In a smaller section, an edit records all fields, and so catches those that a script has set. */
const MANY_FIELDS = 25;

/** The changes of a section in which only this field, in its rows, has changed. */
function nested({ name, rows }: Place, change: FieldChange | undefined): Changes {
  return rows.reduceRight<Changes>(
    (inner, [list, row]) => ({
      fields: new Map(),
      lists: new Map([[list, { rows: [{ ...row, ...inner }], isMoved: false }]]),
    }),
    { fields: new Map(change && [[name, change]]), lists: new Map() },
  );
}

const isTypedOver = (field: Field): boolean =>
  field.hasAttribute(VALUE) && isEdited(field) && !isComputed(field);

export interface Recording {
  /** The field or the formset that was edited, if nothing else was. */
  edited?: Field;
  isSending?: boolean;
  /** Whether the server may have the changes, which can be told only with a list of all rows. */
  needsAllRows?: boolean;
}

/** Remembers what this tab last showed, so that it writes only what has changed since. */
export class Recorder {
  readonly #content: Content;
  readonly #last = new Map<string, Changes>();
  #places = new Map<Field, Place>();
  #outline: Outline | undefined;
  /** The computed fields that hold a typed answer, which an edit of another field may replace. */
  #typedOver = new Set<Field>();

  constructor(content: Content) {
    this.#content = content;
  }

  /** Treats what is on screen as already recorded. */
  skip(): void {
    for (const section of this.#content.sections) this.#read(section, false);
  }

  /** Makes the next recording include everything on screen. */
  forget(): void {
    this.#last.clear();
    this.#places.clear();
  }

  /** The stored changes, with what has changed on screen. */
  record(
    stored: PageChanges,
    { edited, isSending = false, needsAllRows }: Recording = {},
  ): PageChanges {
    const changes = new Map(stored);
    const update = (name: string, last: Changes, now: Changes, keeping: Keeping): void => {
      const updated = updateChanges(stored.get(name) ?? NO_CHANGES, last, now, keeping);
      if (updated.fields.size + updated.lists.size > 0) changes.set(name, updated);
      else changes.delete(name);
    };
    const { outline, sections } = this.#content;
    const only = edited && outline.sectionOfField.get(edited);
    const isLarge = only && only.fields.length > MANY_FIELDS && this.#outline === outline;
    const isReplaced = [...this.#typedOver].some(isComputed);
    const place = isLarge && !isReplaced && this.#places.get(edited);
    if (place) {
      if (isTypedOver(edited)) this.#typedOver.add(edited);
      const [before, change] = [place.last.get(place.name), readField(place.group)];
      place.last.set(place.name, change);
      update(only.name, nested(place, before), nested(place, change), {
        isPartial: true,
        needsAllRows,
      });
      return changes;
    }
    for (const section of only && !isReplaced ? [only] : sections) {
      const last = this.#last.get(section.name) ?? NO_CHANGES;
      update(section.name, last, this.#read(section, isSending), {
        needsAllRows: needsAllRows || isSending,
      });
    }
    return changes;
  }

  #read(section: Section, isSending: boolean): Changes {
    const { outline } = this.#content;
    if (outline !== this.#outline) [this.#outline, this.#places] = [outline, new Map()];
    const now = readChanges(scopeOfSection(this.#content, section), {
      isSending,
      places: this.#places,
    });
    this.#last.set(section.name, now);
    this.#typedOver = new Set([...this.#typedOver, ...section.fields].filter(isTypedOver));
    return now;
  }
}
