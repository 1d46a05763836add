import type { Meta, StoryObj } from '@storybook/web-components-vite';
import badInput from './examples/message/bad-input.html?example';
import catalogs from './examples/message/catalogs.html?example';
import formatters from './examples/message/formatters.html?example';
import playground from './examples/message/playground.html?example';
import plurals from './examples/message/plurals.html?example';
import { example } from './support/example.js';

export default {
  title: 'Message',
  component: 'cleat-message',
  tags: ['autodocs'],
} satisfies Meta;

/** The nearest `lang` chooses the form and the digits. */
export const Plurals: StoryObj = {
  args: { text: '{0:plural("record","records")} deleted', count: 4, live: false },
  argTypes: { text: { control: 'text' }, count: { control: 'number' } },
  render: example(plurals),
};

/** Lists, sizes, money and dates follow the language in the toolbar. */
export const Formatters: StoryObj = {
  args: {
    values: {
      people: ['Sales', 'Support', 'Finance'],
      size: 1_250_000,
      quota: 5_000_000,
      price: 1234.5,
      due: '2027-03-01',
      rank: 22,
      state: 'open',
      title: 'A title that is much too long to show',
    },
  },
  argTypes: { values: { control: 'object' } },
  render: example(formatters),
};

/**
 * Type a template, and see it for several counts and languages, with any likely mistakes. The count
 * is `{0}`, `{count}`, `{n}` or `{qty}`. Other values go in Values, as JSON.
 */
export const Playground: StoryObj = {
  render: example(playground),
};

/** `msgid` shows a text from an ICU, gettext or i18next catalog, in the nearest `lang`. */
export const Catalogs: StoryObj = {
  render: example(catalogs),
};

/** A broken template is reported with its line and column, and the nearest formatter is suggested. */
export const BadInput: StoryObj = {
  tags: ['bad-input'],
  render: example(badInput),
};
