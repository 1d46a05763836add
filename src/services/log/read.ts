import { buffer, CAPACITY, type LogEntry, type LogLevel } from './logger.js';

/** Which entries to read. */
export interface LogFilter {
  /** Only these modules. By default, all. */
  modules?: readonly string[];
  /** Only this level and the more serious ones. By default, all. */
  level?: LogLevel;
  /** `false` leaves out the entries' details. */
  details?: boolean;
}

const LEVELS: readonly LogLevel[] = ['debug', 'info', 'warn', 'error'];

/** Returns a function that gives the next matching entry, or nothing once it has caught up. */
function createCursor({
  modules,
  level = 'debug',
  details = true,
}: LogFilter): () => LogEntry | undefined {
  const least = LEVELS.indexOf(level);
  if (least < 0) throw new RangeError(`level must be one of ${LEVELS.join(', ')}, not "${level}".`);
  const wanted = modules && [modules].flat();
  let position = 0;
  return (): LogEntry | undefined => {
    position = Math.max(position, buffer.written - CAPACITY);
    while (position < buffer.written) {
      const entry = { ...buffer.entries[position++ % CAPACITY] };
      if (LEVELS.indexOf(entry.level) < least || wanted?.includes(entry.module) === false) continue;
      if (!details) delete entry.details;
      return entry;
    }
    return undefined;
  };
}

/** The last 10,000 entries that match, oldest first. */
export function readLog(filter: LogFilter = {}): LogEntry[] {
  const next = createCursor(filter);
  const entries: LogEntry[] = [];
  for (let entry = next(); entry; entry = next()) entries.push(entry);
  return entries;
}

/** Replays the log and then follows it. A reader that falls 10,000 entries behind skips ahead. */
export function logStream(filter: LogFilter = {}): ReadableStream<LogEntry> {
  const next = createCursor(filter);
  let wake: () => void;
  return new ReadableStream<LogEntry>(
    {
      async pull(controller) {
        let entry;
        while (!(entry = next())) {
          await new Promise<void>((resolve) => buffer.waiting.add((wake = resolve)));
        }
        controller.enqueue(entry);
      },
      cancel: () => void buffer.waiting.delete(wake),
    },
    // Nothing is queued ahead of the reader.
    { highWaterMark: 0 },
  );
}
