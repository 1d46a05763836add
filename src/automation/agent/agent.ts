import { clearOwnTimeout, setOwnTimeout } from '../page/own-clock.js';
import { readPatterns, RequestTracker, type PageWindow } from '../page/request-tracker.js';
import type { Plan } from '../shake/records.js';
import { joinRun } from '../shake/trial/trial.js';
import { execute } from './execute.js';
import { Handles, PAGE, type Handle } from './handles.js';
import { lastLogLines } from './last-log-lines.js';
import { Failure } from './outcome.js';
import type { Reply, Request, RequestTracking } from './protocol.js';
import { refuseDismissedPrompts } from './prompts.js';
import { Run } from './run.js';
import { withSelectors } from './selector-of.js';
import { writesOf } from './writes.js';

/** Well within the time that drivers and Grids allow one command. */
const LONGEST_CALL_MS = 5000;

function tagOf({ method, args, handle }: Request): string | undefined {
  if (method === 'find') return args[0] as string;
  const tag = handle && (JSON.parse(handle) as Handle).tag;
  return tag === PAGE ? undefined : tag;
}

/** The page objects' logic for one document. A driver calls it, and performs the input it asks for. */
export class Agent {
  readonly #window: PageWindow;
  readonly #handles: Handles;
  readonly #runs = new Map<string, Run>();
  /** Its run is kept, since a prompt may have cut its reply short and the driver may ask again. */
  #lastDone = '';
  #tracker: RequestTracker | undefined;

  constructor(readonly document: Document) {
    this.#window = document.defaultView!;
    this.#handles = new Handles(document);
  }

  /** Answers a request, which is JSON. `null` means that the page is leaving. */
  async call(json: string, scope: ParentNode | null = null): Promise<Reply<unknown> | null> {
    const request = JSON.parse(json) as Request;
    this.trackRequests(request.requests);
    const run = this.#runs.get(request.id) ?? this.#start(request, scope);
    const reply = await this.#inTime(run.replyTo(request), { inputs: [], next: json });
    if (reply && !reply.next && this.#lastDone !== request.id) {
      this.#runs.delete(this.#lastDone);
      this.#lastDone = request.id;
    }
    // WebDriver refuses to return an element that has left the page.
    if (reply?.host && !reply.host.isConnected) delete reply.host;
    return request.elements === 'selector' ? (withSelectors(reply) as Reply<unknown>) : reply;
  }

  /** From now on, the page's requests count as work. */
  trackRequests(tracking: RequestTracking = false): void {
    if (!tracking) return;
    if (!this.#tracker) {
      this.#tracker = new RequestTracker(this.#window);
      this.#tracker.onWrite = (write) => writesOf(this.#window).push(write);
      // Takes over those of the page before.
      writesOf(this.#window);
    }
    if (tracking === true || !tracking.ignore) return;
    this.#tracker.ignore = readPatterns(tracking.ignore);
  }

  /** Makes a new page a part of the run of `shake()` that this JSON describes. */
  joinRun(plan: string): void {
    joinRun(this.#window, JSON.parse(plan) as Plan, true);
  }

  #start(request: Request, scope: ParentNode | null): Run {
    const run = new Run(this.document, request);
    this.#runs.set(request.id, run);
    const command = (): Promise<unknown> => execute(run, this.#handles, scope);
    (request.dismissesPrompts ? refuseDismissedPrompts(this.#window, command) : command()).then(
      (value) => run.finish({ value: value ?? null }),
      (error: unknown) => run.finish({ failure: this.#describe(error, request) }),
    );
    return run;
  }

  #describe(error: unknown, request: Request): Reply['failure'] {
    const { kind, message } =
      error instanceof Failure ? error : new Failure(`${request.method}() failed: ${error}`);
    if (kind === 'argument') return { kind, message };
    return { kind, message: `${message}\n${lastLogLines(this.#window, tagOf(request))}` };
  }

  async #inTime(reply: Promise<Reply>, notYet: Reply): Promise<Reply | null> {
    const aborter = new AbortController();
    const { signal } = aborter;
    const interruption = new Promise<Reply | null>((resolve) => {
      const timer = setOwnTimeout(resolve, LONGEST_CALL_MS, notYet);
      signal.addEventListener('abort', () => clearOwnTimeout(timer));
      // A page in the back/forward cache is frozen, and would never answer.
      this.#window.addEventListener('pagehide', () => resolve(null), { signal });
    });
    return Promise.race([reply, interruption]).finally(() => aborter.abort());
  }
}
