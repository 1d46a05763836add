// What a recording holds. It is plain data, so that it can wait in storage for the next page.

/** A value that the test reads from the environment. */
export interface Secret {
  env: string;
}

/** The id of a row that the test itself creates, which differs from run to run. */
export interface CreatedId {
  created: number;
}

/** Values by field name, in the order in which they were given. */
export interface Fields {
  fields: [name: string, value: Value][];
}

export type Value = string | number | boolean | null | Secret | CreatedId | Fields | Value[];

/** A selector, or a variable for one that has a secret in it. */
export type Selector = string | (Secret & { isXPath: boolean });

/** A page object. `key` is the same for the steps that can share one. */
export interface Target {
  key: string;
  tag: string;
  selector: Selector;
  /** The way to the shadow root that it is in, if its selector alone is not enough. */
  within?: Selector[];
}

/** An element: a selector for each shadow root on the way to it, perhaps from a tree's row. */
export interface Place {
  path: Selector[];
  row?: { on: Target; id: Value };
}

export type Modifier = 'Control' | 'Meta' | 'Alt' | 'Shift';

export interface Call {
  kind: 'call';
  on: Target;
  method: string;
  args: Value[];
  /** For a formset's `add`: where the new row went. */
  newRow?: number;
  /** For a `fill`: whether a later one changed its field, so that the two cannot be one call. */
  isChangedLater?: boolean;
}

/** Input that no page object has a method for. */
export type PlainStep =
  | { kind: 'click'; at: Place; modifiers: Modifier[]; how: 'single' | 'double' | 'right' }
  | { kind: 'press'; at: Place; modifiers: Modifier[]; key: string }
  | { kind: 'type' | 'assign' | 'upload'; at: Place; value: Value }
  | { kind: 'hover' | 'focus'; at: Place }
  | { kind: 'choose'; at: Place; values: string[]; toggled: string[] };

/** A read of a page object, and what it gave. */
export interface Check {
  method: string;
  args?: Value[];
  expected: Value;
}

/** A check of the whole page. */
export interface Expectation {
  kind: 'expect';
  method:
    'expectText' | 'expectNoText' | 'expectShown' | 'expectCount' | 'expectWrite' | 'expectLoad';
  args: (string | number)[];
  /** Whether the person has asked for it. */
  isChosen?: boolean;
}

export const expectation = (
  method: Expectation['method'],
  ...args: Expectation['args']
): Expectation => ({
  kind: 'expect',
  method,
  args,
});

export type Step =
  | Call
  | PlainStep
  | ({ kind: 'check'; on: Target } & Check)
  | Expectation
  | { kind: 'keep-id'; on: Target; id: CreatedId }
  | { kind: 'open'; url: Value }
  | { kind: 'browse'; how: 'back' | 'forward' | 'reload' }
  | { kind: 'wait' };

export interface Script {
  /** The address at which the recording began. */
  url: Value;
  /** The window's width and height, since a narrow one may hide what was clicked. */
  window: [number, number];
  steps: Step[];
  /** Whether the page made requests, which the test must then wait for. */
  hasRequests: boolean;
  /** Parts of the URLs that are not waited for. */
  ignore: string[];
  /** Whether the page shows the recorder's panel, which it will then in the test too. */
  hasPanel?: boolean;
  /** The environment variables in use, each with a key for the field that it belongs to. */
  variables?: Record<string, string>;
  /** The names of the secret fields, which a form sent by GET puts in later addresses. */
  secretNames?: string[];
}

export const isPlain = (step: Step): step is PlainStep => 'at' in step;

/** Whether a step is something that the person did, and not one that prepares for that or follows from it. */
export const isAction = (step: Step): boolean =>
  step.kind === 'expect'
    ? !!step.isChosen
    : !['check', 'wait', 'hover', 'focus'].includes(step.kind);

export const isXPath = (selector: Selector): boolean =>
  typeof selector === 'string' ? selector.startsWith('//') : selector.isXPath;
