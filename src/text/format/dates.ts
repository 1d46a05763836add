const ISO_DATE = /^(\d{4}(?:-\d\d){0,2})(?:[T ](\d\d:[\d:.]+)(Z|[+-]\d\d:?\d\d)?)?$/i;

/** A moment, and the zone to show it in. */
export interface ZonedTime {
  time: number;
  timeZone: string | undefined;
}

/** Reads a `Date`, an ISO text or a timestamp. Returns nothing for anything else. */
export function readDate(value: unknown, timeZone: string | undefined): ZonedTime | undefined {
  const [, day, clock, offset] = (typeof value === 'string' && ISO_DATE.exec(value.trim())) || [];
  let time = NaN;
  if (day) {
    // Engines turn 30 February into a day of March.
    if (!new Date(day).toJSON()?.startsWith(day)) return undefined;
    // A text with no offset means the same day and hour in every zone.
    const floats = !clock || (!offset && timeZone);
    time = Date.parse(clock ? `${day}T${clock}${floats ? 'Z' : (offset ?? '')}` : day);
    if (floats) timeZone = 'UTC';
  } else if (value instanceof Date || (typeof value !== 'object' && /^-?\d/.test(String(value)))) {
    time = new Date(Number(value)).getTime();
  }
  return Number.isNaN(time) ? undefined : { time, timeZone };
}
