import { readDate, type ZonedTime } from '../format/dates.js';
import { Locale } from '../format/locale.js';

const MINUTE = 60_000;
const DAY = 86_400_000;
const SUFFIXES: Record<number, string> = {
  1: 'st',
  2: 'nd',
  3: 'rd',
  21: 'st',
  22: 'nd',
  23: 'rd',
  31: 'st',
};

/** A moment as a clock in its zone shows it. */
interface Clock extends ZonedTime {
  /** A date whose UTC fields are the clock's. */
  wall: Date;
  /** Minutes east of UTC. */
  offset: number;
  locale: Locale;
}

const pad = (number: number, length = 2): string => String(number).padStart(length, '0');

function zoneName({ time, timeZone }: ZonedTime, timeZoneName: 'short' | 'longOffset'): string {
  const parts = Locale.of()
    .intl(Intl.DateTimeFormat, { timeZone, timeZoneName })
    .formatToParts(time);
  return parts.find(({ type }) => type === 'timeZoneName')!.value;
}

function offsetOf(moment: ZonedTime): number {
  const [, sign, hours, minutes] = /([+-])(\d+):(\d+)/.exec(zoneName(moment, 'longOffset')) ?? [];
  return sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) : 0;
}

function name({ wall, locale }: Clock, options: Intl.DateTimeFormatOptions): string {
  return locale
    .intl(Intl.DateTimeFormat, { ...options, calendar: 'gregory', timeZone: 'UTC' })
    .format(wall);
}

/** The same time of day, on another date of the same year. */
function onDate(wall: Date, month: number, day: number): Date {
  const date = new Date(wall);
  date.setUTCMonth(month, day);
  return date;
}

const dayOfYear = (wall: Date): number => (+wall - +onDate(wall, 0, 1)) / DAY;
const isoDay = (wall: Date): number => wall.getUTCDay() || 7;
/** An ISO week belongs to the year that its Thursday is in. */
const thursdayOf = (wall: Date): Date => new Date(+wall + (4 - isoDay(wall)) * DAY);
const twelveHour = (wall: Date): number => wall.getUTCHours() % 12 || 12;

function offsetText({ offset }: Clock, colon: string): string {
  const minutes = Math.abs(offset);
  return (offset < 0 ? '-' : '+') + pad(Math.floor(minutes / 60)) + colon + pad(minutes % 60);
}

const CODES: Readonly<Record<string, (clock: Clock) => string | number>> = {
  d: ({ wall }) => pad(wall.getUTCDate()),
  j: ({ wall }) => wall.getUTCDate(),
  S: ({ wall }) => SUFFIXES[wall.getUTCDate()] ?? 'th',
  D: (clock) => name(clock, { weekday: 'short' }),
  l: (clock) => name(clock, { weekday: 'long' }),
  N: ({ wall }) => isoDay(wall),
  w: ({ wall }) => wall.getUTCDay(),
  z: ({ wall }) => dayOfYear(wall),
  W: ({ wall }) => pad(Math.floor(dayOfYear(thursdayOf(wall)) / 7) + 1),
  F: (clock) => name(clock, { month: 'long' }),
  M: (clock) => name(clock, { month: 'short' }),
  m: ({ wall }) => pad(wall.getUTCMonth() + 1),
  n: ({ wall }) => wall.getUTCMonth() + 1,
  t: ({ wall }) => onDate(wall, wall.getUTCMonth() + 1, 0).getUTCDate(),
  L: ({ wall }) => Number(onDate(wall, 2, 0).getUTCDate() === 29),
  o: ({ wall }) => thursdayOf(wall).getUTCFullYear(),
  Y: ({ wall }) => pad(wall.getUTCFullYear(), 4),
  y: ({ wall }) => pad(wall.getUTCFullYear() % 100),
  a: ({ wall }) => (wall.getUTCHours() < 12 ? 'am' : 'pm'),
  A: ({ wall }) => (wall.getUTCHours() < 12 ? 'AM' : 'PM'),
  g: ({ wall }) => twelveHour(wall),
  h: ({ wall }) => pad(twelveHour(wall)),
  G: ({ wall }) => wall.getUTCHours(),
  H: ({ wall }) => pad(wall.getUTCHours()),
  i: ({ wall }) => pad(wall.getUTCMinutes()),
  s: ({ wall }) => pad(wall.getUTCSeconds()),
  u: ({ wall }) => pad(wall.getUTCMilliseconds(), 3),
  O: (clock) => offsetText(clock, ''),
  P: (clock) => offsetText(clock, ':'),
  T: (clock) => zoneName(clock, 'short'),
  Z: ({ offset }) => offset * 60,
  c: (clock) => applyCodes('Y-m-d\\TH:i:sP', clock),
  C: ({ time }) => new Date(time).toISOString(),
  U: ({ time }) => Math.round(time / 1000),
};

/** Patterns that are a name, and not a row of codes. */
const NAMED = new Map<string, (time: number) => string>([
  ['MS', (time) => `\\/Date(${time})\\/`],
  ['time', String],
  ['timestamp', (time) => String(Math.round(time / 1000))],
]);

function applyCodes(pattern: string, clock: Clock): string {
  return pattern.replace(/\\([^]?)|[a-z]/gi, (code, escaped?: string) =>
    String(escaped ?? CODES[code]?.(clock) ?? code),
  );
}

/** Prints a date by Ext's codes, which are PHP's: `Y-m-d H:i`. Anything else prints nothing. */
export function printDate(
  value: unknown,
  pattern: string,
  locale: Locale,
  timeZone?: string,
): string {
  // Ext also takes whatever text the engine can parse, such as "March 7, 2021".
  const isProse = typeof value === 'string' && !/^\s*(?:\d{4}-|\d+$)/.test(value);
  const moment = value ? readDate(isProse ? Date.parse(value) : value, timeZone) : undefined;
  if (!moment) return '';
  const offset = offsetOf(moment);
  const clock = { ...moment, offset, locale, wall: new Date(moment.time + offset * MINUTE) };
  return NAMED.get(pattern)?.(moment.time) ?? applyCodes(pattern, clock);
}
