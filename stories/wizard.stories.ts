import type { Args, Meta, StoryObj } from '@storybook/web-components-vite';
import bootstrapCss from 'bootstrap/dist/css/bootstrap.min.css?inline';
import basic from './examples/wizard/basic.html?example';
import bootstrap from './examples/wizard/bootstrap.html?example';
import branching from './examples/wizard/branching.html?example';
import brokenRoute from './examples/wizard/broken-route.html?example';
import draftNotice from './examples/wizard/draft-notice.html?example';
import guards from './examples/wizard/guards.html?example';
import review from './examples/wizard/review.html?example';
import rules from './examples/wizard/rules.html?example';
import serverErrors from './examples/wizard/server-errors.html?example';
import { controlsFor } from './support/controls.js';
import { example } from './support/example.js';

const args = {
  label: 'Sign up',
  cancelable: false,
  canAdvance: true,
  unstyled: false,
  backLabel: '',
  nextLabel: '',
  finishLabel: '',
  cancelLabel: '',
  persist: '',
  cls: '',
};

/** `can-advance` is on unless it says "false". */
const attributes = (args: Args): Args => ({
  ...args,
  canAdvance: args.canAdvance ? undefined : 'false',
});

export default {
  title: 'Wizard',
  component: 'cleat-wizard',
  tags: ['autodocs'],
  ...controlsFor(args),
} satisfies Meta;

/** Plain fields in a plain form. Next checks the page, and Finish submits the form. */
export const Basic: StoryObj = {
  render: example(basic, attributes),
};

/** Tick the box or choose the Pro plan, and the steps follow. Pages left out send nothing. */
export const Branching: StoryObj = {
  args: { cancelable: true },
  render: example(branching, attributes),
};

/**
 * `data-cleat-when` shows a field only while it is needed, and `data-cleat-rule` checks one field
 * against another. Press Next on the empty page to see the summary.
 */
export const Rules: StoryObj = {
  args: { label: 'Booking' },
  parameters: { controls: { include: ['label', 'unstyled'] } },
  render: example(rules, attributes),
};

/** The review lists each answer in the words that the user saw. */
export const Review: StoryObj = {
  parameters: { controls: { include: ['label', 'unstyled'] } },
  render: example(review, attributes),
};

/** Type something and reload the page. The answers and the page come back, but no password. */
export const Resuming: StoryObj = { ...Basic, args: { persist: 'wizard-story', cancelable: true } };

/** A draft meets an order that has changed since. The notice says what differs, and offers what was sent. */
export const DraftNotice: StoryObj = {
  args: { label: 'Order', persist: 'wizard-notice' },
  render: example(draftNotice, attributes),
};

/** Next waits for a slow check, which refuses taken@example.com. Cancel asks first. */
export const Guards: StoryObj = {
  args: { cancelable: true },
  render: example(guards, attributes),
};

/** `showErrors()` puts a server's errors beside their fields, and the others below the page. */
export const ServerErrors: StoryObj = {
  // It takes focus, which would scroll the Docs page down to it.
  tags: ['!autodocs'],
  render: example(serverErrors, attributes),
};

/** `cls` gives the parts Bootstrap's classes, which win over Cleat's own look. */
export const Bootstrap: StoryObj = {
  args: {
    cls: 'back: btn btn-secondary; next: btn btn-primary; finish: btn btn-success; field-error: text-danger-emphasis',
  },
  parameters: {
    controls: { include: ['cls'] },
    stylesheets: { 'node_modules/bootstrap/dist/css/bootstrap.min.css': bootstrapCss },
  },
  render: ({ cls }, { globals }) => example(bootstrap, () => ({ cls }))({ scheme: globals.scheme }),
};

/** A mistake in the markup is reported with the name of its page, and the wizard goes on working. */
export const BrokenRoute: StoryObj = {
  tags: ['bad-input'],
  render: example(brokenRoute, attributes),
};
