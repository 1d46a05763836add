// What a driver and the agent say to each other. docs/agent.md describes the exchange.

/** A row's id. For a row that is not loaded yet, the ids of its ancestors and then its own. */
export type RowId = string | number | readonly (string | number)[];

/** One cell of a table: its row's id and its column's key. */
export type CellAddress = { id: RowId; key: string } | readonly [id: RowId, key: string];

/** Where a dragged row lands, as seen from the target row. */
export type DropPosition = 'before' | 'after' | 'into';

/** One of an element's parts: a hook, and perhaps a `data-` attribute that picks one of several. */
export type PartName = readonly [hook: string, key?: string, value?: string];

/**
 * Text or a number to type, an option's value or text, whether a lone checkbox is ticked, or a
 * file's path. An array is for fields that share a name, a multiple select, a tree or files.
 */
export type FieldValue = string | number | boolean | null | readonly (string | number)[];

/** What to put in a cell: a text, a number, an ISO date, a boolean, or an option's value or text. */
export type CellValue = string | number | boolean | null;

/** Values by field name, filled in the order given. */
export type FieldValues = Readonly<Record<string, FieldValue>>;

/** What `explore()` takes. */
export interface ExploreOptions {
  /** Values by field name, for the fields whose values cannot be made up. */
  answers?: FieldValues;
}

/** One way through a wizard. */
export interface ExploredRoute {
  /** The names of its pages, from first to last. */
  pages: string[];
  /** Answers that lead along it, by field name. */
  answers: FieldValues;
}

/** What `explore()` found. */
export interface Exploration {
  routes: ExploredRoute[];
  /** The names of the pages that no answers lead to. */
  unreached: string[];
  /** The pages that were not reached, but may be by answers that were not tried. Absent if there are none. */
  untried?: string[];
  /** Present only if there are more than 200 routes, and then says so. */
  stopped?: string;
}

/** Whether to wait for the page's requests, and perhaps parts of the URLs to leave out. */
export type RequestTracking = boolean | { ignore?: readonly (string | PatternData)[] };

/** A regular expression, as JSON can carry it. */
export interface PatternData {
  source: string;
  flags: string;
}

export interface Call {
  method: string;
  args: readonly unknown[];
}

export interface Request extends Call {
  /** The same for every request of one command. */
  id: string;
  /** Whether replies hold elements themselves, or `{ $selector }` for each. */
  elements: 'node' | 'selector';
  timeout: number;
  requests?: RequestTracking;
  /** Whether the driver closes a prompt as it opens, although the test has not asked for that. */
  dismissesPrompts?: boolean;
  /** Which element the command is for, as the agent last described it. */
  handle?: string;
  /** How many lists of inputs the driver has been given. The agent writes this. */
  turn?: number;
  /** A description of the last inputs, which completes "Could not …". The agent writes this. */
  doing?: string;
  /** Why the driver could not perform the last inputs. */
  inputError?: string;
}

export type Modifier = 'Control' | 'Meta' | 'Shift';
export type KeyName = 'Enter' | 'F2' | 'Backspace' | 'Escape' | 'Insert' | 'a' | 'v' | 'x';

export interface PointerInput<Part> {
  type: 'pointer';
  action: 'click' | 'down' | 'move' | 'up';
  element: Part;
  modifier: Modifier | null;
  /** From the middle of the part of the element that is in the window, as WebDriver counts. */
  x: number;
  y: number;
  /** The same spot, from the element's top left corner. */
  left: number;
  top: number;
}

/** One piece of input. `Part` is how the driver refers to an element. */
export type Input<Part = Element> =
  | { type: 'click'; element: Part }
  | { type: 'type'; element: Part; text: string }
  | { type: 'press'; element: Part; key: KeyName; modifier: Modifier | null }
  | { type: 'choose'; element: Part; toggle: Part[]; indexes: number[] }
  | { type: 'upload'; element: Part; paths: string[] }
  | PointerInput<Part>
  | { type: 'release' };

export interface Reply<Part = Element> {
  handle?: string;
  host?: Part;
  failure?: { kind: 'harness' | 'argument'; message: string };
  inputs?: Input<Part>[];
  /** The request to send after the inputs, as JSON. Without it, the command is done. */
  next?: string;
  value?: unknown;
}

/** One thing that `shake()` found wrong. */
export interface Finding {
  /** Pass it as `only` to repeat just that run. */
  id: string;
  disturbance: 'late' | 'twice' | 'failed' | 'signed-out' | 'lost';
  /** The request that was disturbed. A URL on the page's origin has only its path and query. */
  request: { method: string; url: string };
  /** The number of the step that made the request, from 1. It is 0 before the first step. */
  step: number;
  expected: string;
  got: string;
}

/** What `shake()` did, when it found nothing. */
export interface ShakeResult {
  /** How often the journey ran, the two undisturbed runs included. */
  runs: number;
  /** How many requests the journey makes. */
  requests: number;
  /** The ids of the runs that were left out, or that showed nothing. Absent if there are none. */
  untried?: string[];
}

/** What the client of `shake()` is to do: a run if there is a `script`, or else end. */
export interface ShakeTurn {
  progress?: string;
  script?: string;
  memo?: string;
  result?: ShakeResult;
  failure?: string;
  findings?: Finding[];
}

/** How a run went, as the client of `shake()` saw it. */
export interface RunReport {
  memo: string;
  log: string;
  /** The messages of what the journey and `state` threw. */
  error?: string | null;
  stateError?: string | null;
  /** What `state` returned, as JSON. */
  state?: string | null;
}
