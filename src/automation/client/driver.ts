import type { Input, Reply, Request } from '../agent/protocol.js';

/** What page objects need of a test runner. `Part` is how that runner refers to an element. */
export interface Driver<Part> {
  readonly elements: Request['elements'];
  readonly dismissesPrompts?: boolean;
  /** Passes a request to the agent. `null` if a page load or a prompt cut the call short. */
  call(request: string, isFind: boolean): Promise<Reply<Part> | null>;
  perform(input: Input<Part>): Promise<void>;
  /** The text of the `alert()`, `confirm()` or `prompt()` that is open, if one is. */
  openPrompt(): Promise<string | undefined>;
  /** Runs a command as one step of the runner's trace. */
  step?<Value>(title: string, command: () => Promise<Value>): Promise<Value>;
}
