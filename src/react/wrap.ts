import { createComponent, type EventName, type ReactWebComponent } from '@lit/react';
import * as React from 'react';
import { isServer } from '../services/dom/platform.js';
import { EarlyEntries, type FieldProps } from './before-hydration.js';
import { createInBrowser } from './for-browsers.js';

/** The `X` of every `cleat-X` event. */
type Name = {
  [Type in keyof GlobalEventHandlersEventMap]: Type extends `cleat-${infer X}` ? X : never;
}[keyof GlobalEventHandlersEventMap];

type PascalCase<Text extends string> = Text extends `${infer Head}-${infer Tail}`
  ? `${Capitalize<Head>}${PascalCase<Tail>}`
  : Capitalize<Text>;

/** A prop for each event: `onBeforeRemove` for `cleat-before-remove`. */
export type EventProps<Names extends Name> = {
  [X in Names as `on${PascalCase<X>}`]: EventName<GlobalEventHandlersEventMap[`cleat-${X}`]>;
};

/** The events that every element with parts fires. */
export const SHARED_EVENTS = ['ready', 'error'] as const;

/** Both events of each guarded action. */
export const guarded = <Action extends Name>(
  ...actions: Action[]
): (Action | `before-${Action}`)[] =>
  actions.flatMap((action) => [`before-${action}` as const, action]);

const pascalCase = (text: string): string =>
  text.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());

/**
 * Makes a component for a registered element, with a prop for each of these events.
 * A form field gives `entriesOf`, for a server's HTML.
 */
export function wrap<
  Instance extends HTMLElement,
  Names extends Name = never,
  Native extends Record<string, EventName> = Record<never, never>,
>(
  tagName: string,
  elementClass: new () => Instance,
  names: readonly Names[] = [],
  nativeEvents = {} as Native,
  entriesOf?: (field: FieldProps) => string[],
): ReactWebComponent<Instance, EventProps<Names> & Native> {
  const own = names.map((it) => [`on${pascalCase(it)}`, `cleat-${it}`]);
  const events = { ...Object.fromEntries(own), ...nativeEvents };
  const create = isServer ? createComponent : createInBrowser;
  const Element = create<HTMLElement>({ react: React, tagName, elementClass, events });

  const Component = React.forwardRef<HTMLElement, React.PropsWithChildren<FieldProps>>(
    (props, ref) => {
      // Each prop is assigned on every render, and in React `undefined` means uncontrolled.
      const given = Object.entries(props).filter(([, value]) => value !== undefined);
      // The parts must not render before React has hydrated the children. `@lit/react` removes this
      // attribute.
      given.push(['defer-hydration', '']);
      const early = entriesOf
        ? [props.children, React.createElement(EarlyEntries, { field: props, entriesOf })]
        : [];
      return React.createElement(Element, { ...Object.fromEntries(given), ref }, ...early);
    },
  );
  Component.displayName = pascalCase(tagName);
  return Component as unknown as ReactWebComponent<Instance, EventProps<Names> & Native>;
}
