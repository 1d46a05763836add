import { messageOf } from '../../services/errors/describe.js';
import { createLogger } from '../../services/log/logger.js';

/** A broken entry, which is left out of its catalog. */
export class CatalogWarning {
  /** The entry's id. */
  readonly id: string;
  /** Names the id and the cause, and the line in a `.po` file. */
  readonly message: string;
  /** The error that the entry gave. */
  readonly cause: unknown;

  /** @internal */
  constructor(id: string, cause: unknown, line?: number) {
    const place = line === undefined ? '' : ` at line ${line}`;
    this.id = id;
    this.message = `The message "${id}"${place} is broken: ${messageOf(cause)}`;
    this.cause = cause;
  }

  toString(): string {
    return this.message;
  }
}

export interface CatalogOptions {
  /** Is told of each broken entry. By default each goes to the console and to Cleat's log. */
  onWarning?: (warning: CatalogWarning) => void;
}

const log = createLogger('catalogs');

function logWarning({ message }: CatalogWarning): void {
  log.warn(message);
  console.warn(`Cleat: ${message}`);
}

/** Collects the entries of one catalog. One that is broken is reported, and costs no other. */
export class Entries<Entry> {
  readonly sound = new Map<string, Entry>();
  readonly broken = new Set<string>();
  readonly #onWarning: (warning: CatalogWarning) => void;

  constructor(options: CatalogOptions | undefined) {
    this.#onWarning = options?.onWarning ?? logWarning;
  }

  add(id: string, compile: () => Entry, line?: number): void {
    try {
      const entry = compile();
      if (!this.broken.has(id)) this.sound.set(id, entry);
    } catch (cause) {
      this.sound.delete(id);
      this.broken.add(id);
      this.#onWarning(new CatalogWarning(id, cause, line));
    }
  }
}
