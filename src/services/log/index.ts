export { createLogger, type LogEntry, type Logger, type LogLevel } from './logger.js';
export { logStream, readLog, type LogFilter } from './read.js';
