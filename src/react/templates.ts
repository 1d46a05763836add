// React would make live nodes of a <template>'s children, so these take their template as HTML.
import { render } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import {
  createElement,
  forwardRef,
  useMemo,
  type ComponentPropsWithoutRef,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { CleatFormset } from '../elements/formset/index.js';
import { CleatRepeat } from '../elements/repeat/index.js';
import { CleatChildren, CleatTemplate } from '../elements/template/index.js';
import { useIsFromServer } from './before-hydration.js';
import { guarded, SHARED_EVENTS, wrap } from './wrap.js';

const RepeatElement = wrap('cleat-repeat', CleatRepeat, SHARED_EVENTS);
const TemplateElement = wrap('cleat-template', CleatTemplate, SHARED_EVENTS);
const FormsetElement = wrap('cleat-formset', CleatFormset, [
  ...SHARED_EVENTS,
  ...guarded('row-add', 'row-remove', 'row-move', 'row-undo'),
]);

type TypedByItem = 'items' | 'idKey' | 'filter';

export type RepeatProps<Item> = Omit<ComponentPropsWithoutRef<typeof RepeatElement>, TypedByItem> &
  Partial<Pick<CleatRepeat<Item>, TypedByItem>> & {
    /** The HTML to show when no item does. */
    empty?: string;
  };

export type FormsetProps = ComponentPropsWithoutRef<typeof FormsetElement> & {
  /** The HTML of a new row. */
  template?: string;
};

/** Tells HTML from the id of a `<template>`. */
const isHtml = (template: unknown): template is string =>
  typeof template === 'string' && /[<{]/.test(template);

/** Lit parses it, since a page that requires Trusted Types allows Lit's policy already. */
function parseTemplate(html: string): HTMLTemplateElement {
  const holder = document.createDocumentFragment();
  render(unsafeHTML(`<template>${html}</template>`), holder);
  return holder.querySelector('template')!;
}

function TemplateChild({ html, slot }: { html: string; slot?: string }): ReactNode {
  const isFromServer = useIsFromServer();
  // With the same element each time, React never writes the HTML again.
  return useMemo(() => {
    const fill = (template: HTMLTemplateElement | null): void =>
      template?.content.replaceChildren(parseTemplate(html).content);
    const content = isFromServer ? { dangerouslySetInnerHTML: { __html: html } } : { ref: fill };
    return createElement('template', { slot, ...content });
  }, [html, slot, isFromServer]);
}

/** The key makes it a new element when the HTML changes, which the host notices. */
const templateChild = (html: string | undefined, slot?: string): ReactNode =>
  html && createElement(TemplateChild, { key: html, html, slot });

/** `<cleat-repeat>`. `template` may be HTML, such as `'<p>{name}</p>'`. */
export const Repeat = forwardRef<CleatRepeat, RepeatProps<unknown>>(function Repeat(
  { template, empty, children, ...props },
  ref,
) {
  return createElement(
    RepeatElement,
    { ...props, template: isHtml(template) ? undefined : template, ref },
    isHtml(template) && templateChild(template),
    templateChild(empty, 'empty'),
    children,
  );
}) as <Item>(props: RepeatProps<Item> & RefAttributes<CleatRepeat<Item>>) => ReactElement;

/** `<cleat-template>`. `template` may be HTML. Its direct children must be stable elements. */
export const Template = forwardRef<CleatTemplate, ComponentPropsWithoutRef<typeof TemplateElement>>(
  function Template({ template: given, ...props }, ref) {
    // Not a child, since the element would take that for one to place.
    const template = useMemo(
      () => (isHtml(given) && typeof document === 'object' ? parseTemplate(given) : given),
      [given],
    );
    return createElement(TemplateElement, { ...props, template, ref });
  },
);

/** `<cleat-children>`. */
export const Children = wrap('cleat-children', CleatChildren);

/** `<cleat-formset>`. It owns its rows once they are rendered, so keep their fields uncontrolled. */
export const Formset = forwardRef<CleatFormset, FormsetProps>(function Formset(
  { template, children, ...props },
  ref,
) {
  return createElement(FormsetElement, { ...props, ref }, children, templateChild(template));
});
