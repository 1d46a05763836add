import { AnchorMdx, CodeOrSourceMdx, HeadersMdx, Markdown } from '@storybook/addon-docs/blocks';
import { createElement as h, type ReactElement, type ReactNode } from 'react';
import { pageIds } from 'virtual:cleat-manual';

interface ManualTextProps {
  /** Where the text is in the repository, which its links start from. */
  file: string;
  text: string;
}

/** Shows Markdown of the repository, with its links and pictures led to their places in Storybook. */
export function ManualText({ file, text }: ManualTextProps): ReactElement {
  function locate(href: string): { path: string; hash: string } {
    const { pathname, hash } = new URL(href, `file:///${file}`);
    return { path: pathname.slice(1), hash };
  }

  function Link({ href, children }: { href: string; children: ReactNode }): ReactElement {
    if (/^(#|https?:)/.test(href)) return h(AnchorMdx, { href }, children);
    const { path, hash } = locate(href);
    // Source files are not published with the Storybook.
    if (!pageIds[path]) return h('span', { title: `${path}, in the repository` }, children);
    return h(
      AnchorMdx,
      { href: `./?path=/docs/${pageIds[path]}${hash}`, target: '_top' },
      children,
    );
  }

  const Picture = ({ src, alt }: { src: string; alt: string }): ReactElement =>
    h('img', { src: `pictures/${locate(src).path}`, alt });

  // These replace Storybook's own, so its code blocks and headings are named again.
  const overrides = { ...HeadersMdx, code: CodeOrSourceMdx, a: Link, img: Picture };
  return h(Markdown, { options: { overrides }, children: text });
}
