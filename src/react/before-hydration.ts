import {
  createElement,
  useEffect,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { isServer } from '../services/dom/platform.js';

// React 18 warns of a layout effect on a server.
const useCommit = isServer ? useEffect : useLayoutEffect;
const never = (): (() => void) => () => {};

/** Whether the component is being rendered on a server, or began as a server's HTML. */
export function useIsFromServer(): boolean {
  const isServerHtml = useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
  return useState(isServerHtml)[0];
}

/** The props that say what a tree or a tree select submits. */
export interface FieldProps {
  name?: string;
  form?: string;
  disabled?: boolean;
  multiple?: boolean;
  submitAs?: string;
  value?: unknown;
  defaultValue?: unknown;
  selectedIds?: unknown;
}

interface EarlyEntriesProps {
  field: FieldProps;
  entriesOf(field: FieldProps): string[];
}

/** Hidden inputs that stand for a field until the page has hydrated, so that an early submit has its value. */
export function EarlyEntries({ field, entriesOf }: EarlyEntriesProps): ReactNode {
  const [isEarly, setIsEarly] = useState(useIsFromServer());
  useCommit(() => setIsEarly(false), []);
  const { name, form, disabled } = field;
  if (!isEarly || !name || disabled) return null;
  return entriesOf(field).map((value, key) =>
    createElement('input', { key, type: 'hidden', name, form, value }),
  );
}
