import { createLogger } from '../../services/log/logger.js';

/** The classes of an element's parts, by the part's name in its list of hooks. */
export type PartClasses<Hooks> = Readonly<Record<keyof Hooks, string>>;

/** Adds the author's classes, written as `"next: btn btn-primary; finish: ok"`, to the hooks. */
export function withAuthorClasses<Hooks extends Readonly<Record<string, string>>>(
  tag: string,
  hooks: Hooks,
  cls: string,
): PartClasses<Hooks> {
  const classes: Record<string, string> = { ...hooks };
  for (const rule of cls.split(';')) {
    if (!rule.trim()) continue;
    // Only the first colon ends the name: `md:px-4` is a class.
    const [written, ...rest] = rule.split(':');
    const part = written.trim().replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    if (Object.hasOwn(hooks, part)) {
      classes[part] = `${classes[part]} ${rest.join(':').trim()}`.trim();
    } else {
      const known = Object.keys(hooks).map((name) => name.replace(/[A-Z]/g, '-$&').toLowerCase());
      const warning = `cls names the unknown part "${written.trim()}". The parts are: ${known.join(', ')}.`;
      createLogger(tag).warn(warning);
      console.warn(`<${tag}> ${warning}`);
    }
  }
  return classes as PartClasses<Hooks>;
}
