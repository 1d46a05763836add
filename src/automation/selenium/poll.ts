import { error as errors, type WebDriver } from 'selenium-webdriver';
import { failure } from './failure.js';

export interface HarnessOptions {
  /** How long each wait may take, in milliseconds. By default 10,000. */
  timeout?: number;
}

/** What one look at the page found: what was sought, or a sentence on what is there instead. */
export type Sighting<Value> = { value: Value } | { instead: string };

export interface Search {
  driver: WebDriver;
  timeout: number;
  /** Completes "Could not find …". */
  sought: string;
  /** The element whose log lines a failure quotes. Without it, those of all elements. */
  tag?: string;
}

const INTERVAL = 10;

export function readTimeout({ timeout = 10_000 }: HarnessOptions = {}): number {
  if (typeof timeout === 'number' && timeout > 0) return timeout;
  throw new RangeError(`timeout must be a number of milliseconds above 0, not ${timeout}.`);
}

/** Whether a command failed because its element, or the whole page, has gone. */
export function isGone(error: unknown): boolean {
  // By name, since the driver may come from another copy of selenium-webdriver.
  const { name, message } = error as Error;
  return (
    /^(StaleElementReference|NoSuchElement|DetachedShadowRoot)Error$/.test(name) ||
    // Drivers have no one error for a page that leaves in the middle of a command.
    /unloaded|by navigation|navigated|(find|execution) context|belong to the document/i.test(
      message,
    )
  );
}

/** Looks until it finds. A page that is being replaced counts as nothing found yet. */
export async function poll<Value>(
  search: Search,
  look: () => Promise<Sighting<Value>>,
): Promise<Value> {
  const { driver, timeout, sought } = search;
  let instead = '';
  const condition = async (): Promise<{ value: Value } | undefined> => {
    const sighting = await look().catch((error: unknown) => {
      if (isGone(error)) return { instead: 'It has left the page.' };
      throw error;
    });
    if ('value' in sighting) return sighting;
    instead = sighting.instead;
    return undefined;
  };
  // The report takes a moment too, and is due within the timeout.
  const patience = timeout - Math.min(timeout / 4, 250);
  try {
    return (await driver.wait(condition, patience, undefined, INTERVAL))!.value;
  } catch (error) {
    if ((error as Error).name !== errors.TimeoutError.name) throw error;
    throw await failure(search, `Could not find ${sought} within ${timeout} ms. ${instead}`);
  }
}
