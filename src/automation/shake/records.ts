// What one run is told, and what it reports. It is plain data, since it outlasts the page.
import type { PatternData } from '../agent/protocol.js';

export { isWrite } from '../page/request-tracker.js';

export const DISTURBANCES = ['late', 'twice', 'failed', 'signed-out', 'lost'] as const;

export type Disturbance = (typeof DISTURBANCES)[number];

/** A text that may have wildcards, where the two undisturbed runs differed. See `template.ts`. */
export type Template = string;

/** One thing that a person can read. */
export interface Entry {
  /** Names the element in a message. */
  place: string;
  text: Template;
  /**
   * A `field` is what a control holds, and a `state` is not put in words. A `restless` text changes
   * by itself. A `gap` stands for any number of entries.
   */
  kind?: 'field' | 'state' | 'button' | 'restless' | 'gap';
  /** Whether a timer writes this same text again and again, as a render loop does. */
  isRedrawn?: boolean;
  /** Which row of a list or a table it is in. */
  row?: number;
}

export type Screen = Entry[];

/** A copy of a part of the DOM: a text, or an element. */
export type Picture = string | ElementPicture;

export interface ElementPicture {
  tag: string;
  attributes: Record<string, string>;
  children: Picture[];
  value?: string | boolean;
}

/** How a person would know an element again. */
export interface Mark {
  tag: string;
  label: Template;
}

export interface Step {
  /** A `call` is a page object's action. A `load` is the test's own, and has no number. */
  kind: 'call' | 'input' | 'load';
  name: string;
  mark?: Mark;
  /** How many pages the run had loaded. */
  page: number;
  time: number;
}

/** The page at the end of a step, just before the next. */
export interface Scene {
  screen: Screen;
  /** What was on the screen during the step, such as a toast, and at its end. */
  seen: Screen;
  /** Whether every request had been answered. */
  isSettled: boolean;
  address: string;
  picture?: ElementPicture;
}

export interface SentRequest {
  method: string;
  url: Template;
  /** How many steps had begun. */
  step: number;
  /** Its idempotency key. */
  key?: string;
  /** Which click or Enter of its step began it, from 1. It is 0 if none did. */
  press: number;
  /** Whether a timer began it that was run early, after the journey. */
  isHurried: boolean;
  status?: number;
}

/** Which request of a run: the one after `skip` others that fit. */
export interface Target {
  method: string;
  url: Template;
  skip: number;
}

export interface Trouble {
  disturbance: Disturbance;
  target: Target;
  /** For `late`: the step to hold the reply past, and how many requests that step makes. */
  past?: { step: number; requests: number };
  /** For `twice`: the click or the Enter that begins the write. */
  begunBy?: Pick<SentRequest, 'step' | 'press'>;
}

/** What the undisturbed runs agree on. A step's `time` is how long the one before it took. */
export interface Course {
  steps: Step[];
  /** By the number of steps begun. A key in the middle of a word has none. */
  scenes: (Scene | null)[];
  /** How many requests the journey makes. */
  requests: number;
  /** How long the last step took. */
  lastTime: number;
  /** Whether the last reply left the screen as it was to stay. */
  isDrawnAtOnce: boolean;
  /** What page objects read, by step and call. */
  reads: Record<string, unknown>;
  storage: Record<'localStorage' | 'sessionStorage', Record<string, string>>;
}

export interface Plan {
  id: string;
  ignore: (string | PatternData)[];
  /** Both are left out in an undisturbed run. */
  trouble?: Trouble;
  course?: Course;
}

/** What the page did about a failure. */
export interface Aftermath {
  /** Before the step, and as the failure came. */
  before: Screen;
  during: Screen;
  /** What came on the screen since, and what was there once the page was at rest. */
  seen: Screen;
  after: Screen;
  /** The answers that were typed before the request, and those of them that are gone. */
  typed: string[];
  gone: string[];
  /** Whether the page set off for the sign-in page. */
  hasLeft?: boolean;
  /** Whether a warning has been put where it does not show yet. */
  hasHiddenWarning?: boolean;
}

export interface Log extends Pick<Course, 'steps' | 'scenes' | 'reads' | 'storage'> {
  id: string;
  page: number;
  requests: SentRequest[];
  /** A request that stopped the page, and so could not be disturbed. */
  synchronous?: string;
  /** Where the disturbance is. Once it is `over`, nothing more is noted. */
  phase: 'awaited' | 'active' | 'done' | 'over';
  /** The index of the request that was disturbed. */
  disturbed?: number;
  /** How many steps had begun when the disturbance ended. */
  endedAfter?: number;
  aftermath?: Aftermath;
  /** For `late`: the screen that the reply left, as the next step began. */
  overtaken?: { step: number; screen: Screen };
  /** For `lost`: whether the write was sent again. */
  isResent?: boolean;
  /** Whether the journey returned while a reply was held. */
  wasCutShort?: boolean;
  /** Whether the journey could not go on after the disturbance. */
  isStuck?: boolean;
  /** How many steps had begun when the run was over. */
  reached?: number;
  /** Why this run shows nothing. */
  spoilt?: string;
  end?: { screen: Screen; time: number; isDrawnAtOnce: boolean };
}
