import type { Meta, StoryObj } from '@storybook/web-components-vite';
import shake from './examples/testing/shake.html?example';
import { example } from './support/example.js';

export default { title: 'Testing' } satisfies Meta;

/**
 * A test that chooses Open and then Paid passes on both pages. `shake()` runs it again with one
 * request late or failing each time, and finds the stale total.
 */
export const Shake: StoryObj = { render: example(shake) };
