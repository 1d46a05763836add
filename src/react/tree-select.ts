import type { EventName } from '@lit/react';
import { CleatTreeSelect } from '../elements/tree-select/index.js';
import { readValue } from '../elements/tree-select/read-value.js';
import { entriesFor } from '../elements/tree/runtime/form-field.js';
import { SHARED_EVENTS, wrap } from './wrap.js';

type EditEvent = EventName<Event & { target: CleatTreeSelect }>;

/** `<cleat-tree-select>`. Control it with `value` and `onChange`. */
export const TreeSelect = wrap(
  'cleat-tree-select',
  CleatTreeSelect,
  SHARED_EVENTS,
  {
    onInput: 'input' as EditEvent,
    onChange: 'change' as EditEvent,
  },
  ({ value, defaultValue, multiple = false, submitAs }) => {
    const ids = readValue(value ?? defaultValue, multiple);
    return entriesFor(multiple ? ids : [ids[0] ?? ''], submitAs);
  },
);
