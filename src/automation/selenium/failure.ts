import type { WebDriver } from 'selenium-webdriver';

/** A page object's failure: what it sought, what is there instead, and the last lines of the log. */
export class HarnessError extends Error {
  override readonly name = 'HarnessError';
}

const LAST_LOG_LINES = `
  const { entries = [], written = 0 } = window[Symbol.for('cleat.log')] ?? {};
  const oldest = written % (entries.length || 1);
  return [...entries.slice(oldest), ...entries.slice(0, oldest)]
    .filter(({ module }) => !arguments[0] || module === arguments[0])
    .slice(-8)
    .map(({ level, module, summary }) => '  ' + level + ' ' + module + ': ' + summary);`;

export async function failure(
  { driver, tag }: { driver: WebDriver; tag?: string },
  message: string,
  options?: ErrorOptions,
): Promise<HarnessError> {
  // A log that cannot be read must not hide the failure itself.
  const lines = await driver.executeScript<string[]>(LAST_LOG_LINES, tag ?? '').catch(() => []);
  const log = lines.length > 0 ? ['Last log lines:', ...lines] : ['Last log lines: none.'];
  return new HarnessError([message, ...log].join('\n'), options);
}
