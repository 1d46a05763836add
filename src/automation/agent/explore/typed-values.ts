// Makes up values for the fields that are typed in, from their constraints and from what
// expressions compare them with.
import type { Field } from '../field-plan.js';
import { patternSamples } from './pattern-samples.js';

export type Hint = string | number;

const STEPPED = /^(number|range|date|time|datetime-local|month|week)$/;
const LONGEST_TEXT = 2000;
const SAMPLES_KEPT = 4;

const TEXTS: Record<string, string[]> = {
  email: ['test@example.com', 'other@example.org', 'a@b.co'],
  url: ['https://example.com', 'https://example.org/a', 'http://a.co'],
  tel: ['5550100123', '+15550100123'],
  password: ['Test-pass-123', 'Other-pass-456'],
  color: ['#336699', '#993366'],
  text: ['Test', 'Other', '12345'],
};

/** A detached copy of a field, on which the browser can validate a value. */
function trialOf(field: Field): Field {
  const isNative = field.matches('input, textarea');
  if (isNative) return field.cloneNode() as Field;
  const trial = field.ownerDocument.createElement('input');
  for (const name of ['type', 'required', 'pattern', 'min', 'max', 'minlength', 'maxlength']) {
    if (field.hasAttribute(name)) trial.setAttribute(name, field.getAttribute(name)!);
  }
  return trial;
}

function fits(trial: Field, text: string): boolean {
  trial.value = text;
  const { minLength, maxLength, value, validity, type } = trial;
  if (value !== text || !validity.valid) return false;
  if (!text || STEPPED.test(type)) return true;
  return text.length >= minLength && (maxLength < 0 || text.length <= maxLength);
}

/** A value, and the allowed ones on each side of it. */
function neighboursOf(trial: Field, seed: string): string[] {
  if (trial.step === 'any' && /number|range/.test(trial.type)) {
    return [0, 1, -1, 0.001, -0.001].map((by) => String(+(Number(seed) + by).toFixed(6)));
  }
  const stepper = trial.cloneNode() as Field;
  if (stepper.step === 'any') stepper.step = '';
  const stepped = [1, -1].map((direction) => {
    stepper.value = seed;
    if (!stepper.value) return '';
    if (direction > 0) stepper.stepUp();
    else stepper.stepDown();
    return stepper.value;
  });
  return [seed, ...stepped].filter(Boolean);
}

function steppedValues(trial: Field, hints: Hint[]): string[] {
  const isNumber = /number|range/.test(trial.type);
  const moments = (isNumber ? [] : [0, 400, -10_000]).map((days) => {
    const noon = new Date().setUTCHours(12, 0, 0, 0) + days * 86_400_000;
    if (trial.type === 'month') trial.valueAsDate = new Date(noon);
    else trial.valueAsNumber = noon;
    return trial.value;
  });
  const [usual, ...others] = isNumber ? ['1', '10', '1000'] : moments;
  const around = (seeds: Hint[]): string[] =>
    seeds.flatMap((seed) => neighboursOf(trial, String(seed))).filter((it) => it !== 'NaN');
  const limits = [trial.min, trial.max].filter(Boolean);
  return [usual, ...limits, ...around([...hints, usual]), ...others];
}

/**
 * Pads or cuts a text to a length. An email address is padded at its start, so that it stays valid.
 */
function resized(text: string, length: number, type: string): string {
  const missing = Math.min(length, LONGEST_TEXT) - text.length;
  if (missing <= 0) return text.slice(0, length);
  return type === 'email' ? 'a'.repeat(missing) + text : text + text.at(-1)!.repeat(missing);
}

function textValues(trial: Field, hints: Hint[]): string[] {
  const { type, minLength, maxLength, pattern } = trial;
  const usual = TEXTS[type] ?? TEXTS.text;
  const numbers = hints.filter((it) => typeof it === 'number').flatMap((n) => [n, n + 1, n - 1]);
  const lengths = numbers.filter((it) => Number.isInteger(it) && it > 0 && it <= LONGEST_TEXT);
  const words = hints.filter((it) => typeof it === 'string');
  const texts = [
    ...usual.map((text) => {
      const length = Math.max(text.length, minLength);
      return resized(text, maxLength < 0 ? length : Math.min(length, maxLength), type);
    }),
    ...words.flatMap((it) => [it, `${it}a`, it.slice(0, -1), `test${it}`, `test@${it}`]),
    ...numbers.map(String),
    ...lengths.map((length) => resized(usual[0], length, type)),
  ];
  if (!pattern) return texts;
  const samples = new Set<string>();
  const missing = new Set(lengths.filter((length) => length < 40));
  for (const sample of patternSamples(pattern, Math.max(minLength, 0))) {
    const isWanted = samples.size < SAMPLES_KEPT || missing.has(sample.length);
    if (!sample || !isWanted || !fits(trial, sample)) continue;
    samples.add(sample);
    missing.delete(sample.length);
    if (samples.size >= SAMPLES_KEPT && missing.size === 0) break;
  }
  return [...texts, ...samples, ...[trial.placeholder].filter(Boolean)];
}

/** Values that meet a field's constraints: its current value, then made-up ones, and then `''`. */
export function typedValues(field: Field, held: string, hints: Hint[]): string[] {
  const trial = trialOf(field);
  const madeUp = STEPPED.test(trial.type) ? steppedValues(trial, hints) : textValues(trial, hints);
  const values = new Set([...[held, ...madeUp].filter(Boolean), '']);
  return [...values].filter((text) => fits(trial, text));
}
