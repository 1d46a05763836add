// A day is a text such as `2026-03-01`. A moment's day is the one on this computer's calendar, which
// is also the one that `{due:date}` prints.
import { readDate } from '../../text/format/dates.js';

const STARTS_WITH_DAY = /^\d{4}-\d\d-\d\d(?!\d)/;
const WITH_OFFSET = /^(.{11})\d\d:\d\d(.*?(?:Z|([+-])(\d\d):?(\d\d)))$/i;

const pad = (number: number, length = 2): string => String(number).padStart(length, '0');

/** The day with these numbers, if the calendar has it. */
export function dayFrom(year: number, month: number, date: number): string | undefined {
  const day = `${pad(year, 4)}-${pad(month)}-${pad(date)}`;
  return readDate(day, undefined) && STARTS_WITH_DAY.test(day) ? day : undefined;
}

/** The time of a value that means one moment everywhere: a `Date`, a timestamp, a text with an offset. */
function momentOf(value: unknown): number | undefined {
  if (typeof value === 'string' && STARTS_WITH_DAY.test(value) && !WITH_OFFSET.test(value))
    return undefined;
  const read = readDate(value, undefined);
  return read?.timeZone ? undefined : read?.time;
}

export function dayOf(value: unknown): string | undefined {
  const moment = momentOf(value);
  if (moment === undefined) {
    const written = typeof value === 'string' && (STARTS_WITH_DAY.exec(value)?.[0] ?? value);
    const read = written ? readDate(written, undefined) : undefined;
    return read && new Date(read.time).toISOString().slice(0, 10);
  }
  const local = new Date(moment);
  return dayFrom(local.getFullYear(), local.getMonth() + 1, local.getDate());
}

/** A number to sort by. A day with no time counts from its start. */
export function timeOf(value: unknown): number {
  const read = readDate(value, undefined);
  return read && !read.timeZone ? read.time : Date.parse(`${dayOf(value)}T00:00`);
}

/** `previous` on another day, as the same kind of value and at the same time of day. */
export function onDay(previous: unknown, day: string): unknown {
  const moment = momentOf(previous);
  if (moment === undefined) {
    const hasDay = typeof previous === 'string' && STARTS_WITH_DAY.test(previous);
    return hasDay ? day + previous.slice(10) : day;
  }
  if (dayOf(previous) === day) return previous;
  const [year, month, date] = day.split('-').map(Number);
  const time = new Date(moment).setFullYear(year, month - 1, date);
  if (previous instanceof Date) return new Date(time);
  if (typeof previous !== 'string') return time;
  const [found, start, rest, sign, hours = 0, minutes = 0] = WITH_OFFSET.exec(previous) ?? [];
  if (!found) return String(time);
  const offset = (Number(hours) * 60 + Number(minutes)) * (sign === '-' ? -60_000 : 60_000);
  return new Date(time + offset).toISOString().slice(0, 16).replace('T', start[10]) + rest;
}
