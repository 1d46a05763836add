// Names the environment variables that a test reads.
import { looksRandom } from './selectors.js';
import type { Script, Secret } from './steps.js';

export function variableName(name: string, fallback: string): string {
  const words = name.replace(/([a-z])([A-Z])/g, '$1_$2').match(/[a-z][a-z\d]*/gi);
  const variable = words?.join('_').toUpperCase() ?? fallback;
  // The shell has these already.
  return /^(PWD|PATH|HOME|USER)$/.test(variable) ? `TEST_${variable}` : variable;
}

function nameFor(field: Element, fallback: string): string {
  const name = [field.getAttribute('name'), field.id].find((it) => it && !looksRandom(it));
  return variableName(name ?? '', fallback);
}

/** What a field still has after it is drawn afresh. Rows are renumbered, so theirs have no key. */
function keyOf(field: Element): string {
  const name = field.getAttribute('name') || field.id;
  return name && !field.closest('[data-cleat-row], cleat-tree, cleat-table')
    ? `${location.pathname} ${name}`
    : '';
}

/** Takes the first free name of `NAME`, `NAME_2` and so on. */
export function newVariable(script: Script, name: string, key = ''): string {
  const taken = (script.variables ??= {});
  let variable = name;
  for (let count = 2; variable in taken; count++) variable = `${name}_${count}`;
  taken[variable] = key;
  return variable;
}

/** Gives each field a variable of its own. */
export class Variables {
  readonly #script: Script;
  readonly #owners = new Map<string, Element>();

  constructor(script: Script) {
    this.#script = script;
  }

  for(field: Element, fallback: string, suffix = ''): Secret {
    const key = keyOf(field);
    const taken = Object.entries(this.#script.variables ?? {});
    const [known] =
      taken.find(([name]) => this.#owners.get(name) === field) ??
      taken.find(([name, it]) => key && it === key && !this.#owners.get(name)?.isConnected) ??
      [];
    const env = known ?? newVariable(this.#script, nameFor(field, fallback) + suffix, key);
    this.#owners.set(env, field);
    return { env };
  }

  /** The next text in this field gets a new variable. */
  release(field: Element): void {
    for (const [name, owner] of this.#owners) if (owner === field) this.#owners.delete(name);
  }
}
