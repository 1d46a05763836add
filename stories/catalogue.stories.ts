import type { Meta, StoryObj } from '@storybook/web-components-vite';
import products from './examples/catalogue/products.html?example';
import { example } from './support/example.js';

export default {
  title: 'Catalogue',
  parameters: { controls: { disable: true } },
} satisfies Meta;

/** The screen of `examples/catalogue`, on a `source` in the page. Give a category its sibling's name to be refused. */
export const Products: StoryObj = {
  render: example(products),
};
