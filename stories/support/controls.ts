import type { Args, Meta } from '@storybook/web-components-vite';

/** A control for each of these args by its kind, and none for the element's other properties. */
export const controlsFor = (args: Args): Pick<Meta, 'args' | 'argTypes' | 'parameters'> => ({
  args,
  argTypes: Object.fromEntries(
    Object.entries(args).map(([name, value]) => [
      name,
      { control: typeof value === 'string' ? 'text' : (typeof value as 'boolean' | 'number') },
    ]),
  ),
  parameters: { controls: { include: Object.keys(args) } },
});
