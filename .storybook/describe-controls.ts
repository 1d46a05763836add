import type { ArgTypesEnhancer } from 'storybook/internal/types';
import { families } from 'virtual:cleat-api';

/** Describes each control as the element's JSDoc does, unless its story has its own words. */
export const describeControls: ArgTypesEnhancer = ({ component, argTypes, initialArgs }) => {
  const descriptions = families.find(({ tag }) => tag === component)?.descriptions ?? {};
  const described = Object.keys(initialArgs).map((name) => [
    name,
    { description: descriptions[name], ...argTypes[name], name },
  ]);
  return { ...argTypes, ...Object.fromEntries(described) };
};
