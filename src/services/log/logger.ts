import { pageWide } from '../dom/page-wide.js';

/** How serious an entry is. */
export type LogLevel = 'debug' | 'info' | 'warn' | 'error';

/** One line of the log. */
export interface LogEntry {
  /** Milliseconds since 1970. */
  readonly time: number;
  readonly module: string;
  readonly level: LogLevel;
  readonly summary: string;
  /** The details as text: a string as given, an error's stack, or JSON. */
  readonly details?: string;
}

/** Writes to the log under one module's name. */
export type Logger = Record<LogLevel, (summary: string, details?: unknown) => void>;

export const CAPACITY = 10_000;
const MAX_TEXT_LENGTH = 10_000;

interface LogBuffer {
  /** A ring: entry number `n` is at `n % CAPACITY`. */
  readonly entries: LogEntry[];
  written: number;
  /** Readers that have caught up and wait for the next entry. */
  readonly waiting: Set<() => void>;
}

/** On the global object, so that every copy of Cleat shares it and WebDriver can read it. */
export const buffer = pageWide<LogBuffer>('log', { entries: [], written: 0, waiting: new Set() });

function toText(value: unknown): string {
  try {
    if (value instanceof Error) return `${value}\n${value.stack?.replace(`${value}\n`, '') ?? ''}`;
    if (typeof value !== 'object') return String(value);
    const seen = new Set<unknown>();
    return JSON.stringify(value, (_, part: unknown) => {
      if (typeof part === 'bigint' || part instanceof Error) return String(part);
      if (typeof part !== 'object' || part === null) return part;
      return seen.has(part) ? '[repeated]' : (seen.add(part), part);
    });
  } catch {
    // Logging must never be what fails.
    return '[unreadable]';
  }
}

/** Makes a logger whose entries carry `module`. It writes to Cleat's log, not to the console. */
export function createLogger(module: string): Logger {
  const clip = (value: unknown): string => String(toText(value)).slice(0, MAX_TEXT_LENGTH);
  const at = (level: LogLevel) => (summary: string, details?: unknown) => {
    buffer.entries[buffer.written++ % CAPACITY] = {
      time: Date.now(),
      module,
      level,
      summary: clip(summary),
      ...(details !== undefined && { details: clip(details) }),
    };
    for (const wake of buffer.waiting) wake();
    buffer.waiting.clear();
  };
  return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
}
