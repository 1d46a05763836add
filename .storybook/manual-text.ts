import { AnchorMdx, CodeOrSourceMdx, HeadersMdx, Markdown } from '@storybook/addon-docs/blocks';
import { createElement as h, type ReactElement, type ReactNode } from 'react';
import { pageIds } from 'virtual:cleat-manual';

interface ManualTextProps {
  /** Where the text is in the repository, which its links start from. */
  file: string;
  text: string;
}

/** Storybook's Markdown reads a backslash in inline code as an escape, so this stands in for it. */
const BACKSLASH = '\ue000';

/** A table's `\|` is the one escape that code does have. */
const hideBackslashes = (markdown: string): string =>
  markdown.replace(/^```[^]*?^```|`[^`\n]+`/gm, (code) => code.replace(/\\(?!\|)/g, BACKSLASH));

const Code = ({ children, ...rest }: { children: string }): ReactElement =>
  h(CodeOrSourceMdx, rest, children.replaceAll(BACKSLASH, '\\'));

/** Shows Markdown of the repository, with its links and pictures led to their places in Storybook. */
export function ManualText({ file, text }: ManualTextProps): ReactElement {
  function locate(href: string): { path: string; hash: string } {
    const { pathname, hash } = new URL(href, `file:///${file}`);
    return { path: pathname.slice(1), hash };
  }

  function Link({ href, children }: { href: string; children: ReactNode }): ReactElement {
    if (/^(#|https?:)/.test(href)) return h(AnchorMdx, { href }, children);
    const { path, hash } = locate(href);
    if (!pageIds[path]) {
      const page = `source/${path}${path.endsWith('/') ? '_' : ''}.source.html`;
      return h(AnchorMdx, { href: page, target: '_blank' }, children);
    }
    return h(AnchorMdx, { href: `?path=/docs/${pageIds[path]}${hash}`, target: '_top' }, children);
  }

  const Picture = ({ src, alt }: { src: string; alt: string }): ReactElement =>
    h('img', { src: `pictures/${locate(src).path}`, alt });

  // These replace Storybook's own, so its code blocks and headings are named again.
  const overrides = { ...HeadersMdx, code: Code, a: Link, img: Picture };
  return h(Markdown, { options: { overrides }, children: hideBackslashes(text) });
}
