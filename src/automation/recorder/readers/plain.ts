import { ASSIGNED_TYPES, type Field } from '../../agent/field-plan.js';
import { UNTYPABLE } from '../../agent/typing.js';
import { modifiersOf, type Gesture, type Reader } from '../gesture.js';
import { isSame, type Journal } from '../journal.js';
import { optionSelector } from '../selectors.js';
import type { Place, PlainStep } from '../steps.js';
import { FieldEdit, isMasked, textIn } from './field-edit.js';
import { handleOf, isField, selectedValues, valueOf } from './fields.js';
import { watchKey } from './key-effect.js';

const CONTROLS = `a[href], button, summary, input, [onclick], :is(${'button link tab menuitem option checkbox radio switch combobox treeitem'
  .split(' ')
  .map((role) => `[role=${role}]`)})`;
const SURFACES = 'cleat-form, cleat-wizard, cleat-dialog, cleat-formset, cleat-tree, cleat-table';
const TEXT_TYPES = /^(text|search|email|url|tel|password|textarea)$/;
const NAMED_KEYS =
  /^(Enter|Escape|Tab|Delete|Backspace|Insert|Home|End|Page(Up|Down)|Arrow\w+|F\d+|.)$/;

/** The element that a click was meant for, unless it only gave focus or hit nothing. */
export function aimOf({ event, target }: Gesture): Element | undefined {
  const field = target.closest('select') ?? target.closest('label')?.control ?? target;
  const path = event.composedPath().filter((it) => it instanceof Element);
  const control = path.find((it) => it.matches(CONTROLS) && !isField(it));
  if (target.isContentEditable || (isField(field) && !control?.closest('label'))) return undefined;
  if (control) return control;
  const isBackground = target.matches('html, body') || path.some((it) => it.matches(SURFACES));
  return isBackground && getComputedStyle(target).cursor !== 'pointer' ? undefined : target;
}

/** Writes clicks, texts and keys that no page object has a method for. */
export function plainReader(journal: Journal): Reader {
  const chosen = new WeakMap<Element, string[]>();
  let edit: FieldEdit | undefined;

  function click(
    gesture: Gesture<MouseEvent>,
    at: Place,
    how: 'single' | 'double' | 'right',
  ): void {
    journal.add({ kind: 'click', at, how, modifiers: modifiersOf(gesture.event) });
  }

  function editOf(field: Field, at: Place): PlainStep {
    if (field.localName === 'select') {
      const { options } = field as unknown as HTMLSelectElement;
      const before =
        chosen.get(field) ?? [...options].filter((it) => it.defaultSelected).map((it) => it.value);
      const values = selectedValues(field);
      const changed = [...before, ...values].filter(
        (it) => before.includes(it) !== values.includes(it),
      );
      chosen.set(field, values);
      const wanted = field.multiple ? changed : values;
      const toggled = [...options]
        .filter((it) => wanted.includes(it.value))
        .map((it) => optionSelector(it, journal.secrets.isEchoedIn));
      return { kind: 'choose', at, values, toggled };
    }
    if (field.type === 'file') return { kind: 'upload', at, value: valueOf(journal, field) };
    const text = textIn(field);
    const isTypable =
      text && !isMasked(field) && !ASSIGNED_TYPES.test(field.type) && !UNTYPABLE.test(text);
    const kind = isTypable || field.isContentEditable ? 'type' : 'assign';
    const step: PlainStep = { kind, at, value: text };
    step.value = journal.secrets.valueOf(field, text, (secret) => (step.value = secret));
    return step;
  }

  function writeEdit(field: Field): void {
    const goesOn = edit?.giveWayTo(field);
    const step = editOf(field, goesOn ? (edit!.step as PlainStep).at : journal.placeOf(field));
    journal.add(step);
    edit = new FieldEdit(journal, field, step);
  }

  /** Records a key in a text field if it did more than edit the text or move the caret. */
  function keyInText(gesture: Gesture<KeyboardEvent>, edits: boolean): void {
    const { event, target } = gesture;
    const { key } = event;
    const before = journal.lastAction;
    const at = journal.placeOf(target);
    const isAfterArrow =
      before?.kind === 'press' && /^Arrow(Up|Down)$/.test(before.key) && isSame(before.at, at);
    // The first picks a suggestion, and the second removes the last tag.
    const picks = key === 'Tab' && isAfterArrow;
    const isForWidget = /^Arrow(Up|Down)$/.test(key) || (key === 'Backspace' && !textIn(target));
    watchKey(gesture, ({ isTaken, hasAddedText, hasChangedPage }) => {
      if (journal.lastAction !== before) return;
      if (!isTaken && !picks && !(isForWidget && hasChangedPage)) return;
      // Key by key, the test would spell out a secret.
      const isText = edits && (hasAddedText || journal.secrets.isSecret(target));
      if (isText) writeEdit(target as Field);
      else gesture.press(at, key, ...modifiersOf(event));
    });
  }

  return {
    click(gesture) {
      const aim = aimOf(gesture);
      if (!aim) return true;
      journal.note(...journal.stepsToShow(aim));
      click(gesture, journal.placeOf(aim), 'single');
      return true;
    },

    dblclick(gesture) {
      const aim = aimOf(gesture);
      if (!aim) return true;
      const at = journal.placeOf(aim);
      const isItsClick = (): boolean => {
        const last = journal.lastAction;
        return last?.kind === 'click' && last.how === 'single' && isSame(last.at, at);
      };
      if (!isItsClick()) return true;
      journal.retract();
      if (isItsClick()) journal.retract();
      click(gesture, at, 'double');
      return true;
    },

    contextmenu(gesture) {
      const at = journal.placeOf(aimOf(gesture) ?? gesture.target);
      gesture.afterwards(() => gesture.event.defaultPrevented && click(gesture, at, 'right'));
      return true;
    },

    keydown(gesture) {
      const { event, target } = gesture;
      const { key } = event;
      const modifiers = modifiersOf(event);
      const isText = isField(target) || target.isContentEditable;
      const isShortcut =
        modifiers.some((it) => it !== 'Shift') && !journal.secrets.isSecret(target);
      const edits = key.length === 1 || key === 'Backspace' || key === 'Delete';
      const takesText = target.isContentEditable || TEXT_TYPES.test((target as Field).type);
      const isEdit = isText && edits && !isShortcut;
      if (!NAMED_KEYS.test(key) || (isEdit && !takesText)) return true;
      const at = target === document.body ? { path: [] } : journal.placeOf(target);
      const press = (): void => gesture.press(at, key, ...modifiers);
      const closes =
        key === 'Escape' &&
        !!document.querySelector(
          'dialog:modal, [popover=""]:popover-open, [popover=auto]:popover-open',
        );
      if (
        closes ||
        (key === 'Enter' && isField(target) && target.matches('input:not([type=file])'))
      )
        press();
      else if (takesText) keyInText(gesture, isEdit);
      else {
        // Record any other key only if the page handled it and no other step was recorded for it.
        const before = journal.lastAction;
        gesture.afterwards(
          () => event.defaultPrevented && journal.lastAction === before && press(),
        );
      }
      return true;
    },

    input(gesture) {
      const field = gesture.target as Field;
      if (!isField(field) && !(field as HTMLElement).isContentEditable) return true;
      if (field.type === 'checkbox' || field.type === 'radio') {
        const handle = handleOf(field);
        journal.note(...journal.stepsToShow(handle));
        gesture.click(journal.placeOf(handle), ...gesture.clickModifiers);
        return true;
      }
      writeEdit(field);
      return true;
    },
  };
}
