import type { LogEntry } from '../../services/log/logger.js';

const LINES = 8;

type LogBuffer = { entries: LogEntry[]; written: number } | undefined;

/** The end of the page's log, for one kind of element or for all. */
export function lastLogLines(window: Window, tag?: string): string {
  const buffer = Reflect.get(window, Symbol.for('cleat.log')) as LogBuffer;
  const { entries = [], written = 0 } = buffer ?? {};
  const oldest = written % (entries.length || 1);
  const lines = [...entries.slice(oldest), ...entries.slice(0, oldest)]
    .filter(({ module }) => !tag || module === tag)
    .slice(-LINES)
    .map(({ level, module, summary }) => `\n  ${level} ${module}: ${summary}`);
  return `Last log lines:${lines.join('') || ' none.'}`;
}
