import {
  Controls,
  Description,
  DocsContext,
  DocsStory,
  Heading,
  Markdown,
  Primary,
  Source,
  Title,
} from '@storybook/addon-docs/blocks';
import { createElement as h, Fragment, useContext, type ReactElement } from 'react';
import { families } from 'virtual:cleat-api';

/** A family's page: its first story, HTML to paste, the other stories, its hooks and its API. */
export function DocsPage(): ReactElement {
  const [first, ...others] = useContext(DocsContext).componentStories();
  const family = families.find(({ tag }) => tag === first.component);
  // Stories of bad input log errors on purpose, which a reader of this page has not asked for.
  const examples = others.filter(
    ({ tags }) => tags.includes('autodocs') && !tags.includes('bad-input'),
  );
  return h(
    Fragment,
    null,
    h(Title),
    h(Markdown, null, family.description),
    h(Description, { of: first.moduleExport }),
    h(Primary),
    h(Controls),
    h(Heading, null, 'HTML to paste'),
    h(Source, { code: family.markup, language: 'html' }),
    h(Heading, null, 'Examples'),
    examples.map(({ id, moduleExport }) => h(DocsStory, { key: id, of: moduleExport })),
    h(Heading, null, 'Hooks'),
    h(Markdown, null, family.hooks),
    h(Heading, null, 'API'),
    h(Markdown, null, family.api),
  );
}
