// Plays one scenario through one client. It is plain JavaScript, since it also runs in the page.

const ERROR_NAMES = { harness: 'HarnessError', argument: 'RangeError' };

/** JSON with sorted keys, since drivers do not keep their order. */
const canonical = (data) =>
  JSON.stringify(data, (_, it) =>
    it?.constructor === Object ? Object.fromEntries(Object.entries(it).sort()) : it,
  );

function expectSame(actual, expected) {
  if (canonical(actual) === canonical(expected)) return;
  throw new Error(`Expected ${canonical(expected)}, but got ${canonical(actual)}.`);
}

function expectFailure(error, { kind, includes }) {
  const isRight =
    error.name === ERROR_NAMES[kind] && includes.every((text) => error.message.includes(text));
  if (!isRight) throw error;
}

async function take(step, client, found) {
  const { pageObjects } = client;
  if ('frame' in step) return client.enterFrame(step.frame);
  if (step.click) return client.click(step.click);
  if (step.text) return (await client.text(step.text)).trim();
  if (step.answer) return client.answer(step.answer);
  if (step.find) {
    const within = await client.scope(step.within);
    found[step.as] = await pageObjects[step.find].find(within, step.selector, step.options);
    return;
  }
  if (!step.on) return pageObjects.waitUntilReady(await client.scope(), step.options);
  if (step.call === 'host') return found[step.on].host;
  const withPaths = (_, it) => (it?.$file ? client.pathOf(it.$file) : it);
  return found[step.on][step.call](...JSON.parse(JSON.stringify(step.args ?? []), withPaths));
}

async function check(step, client, found) {
  let result;
  try {
    result = await take(step, client, found);
  } catch (error) {
    if (!step.fails && !step.mayFail) throw error;
    return expectFailure(error, step.fails ?? step.mayFail);
  }
  if (step.fails) throw new Error('It did not fail.');
  if ('returns' in step) expectSame(result, step.returns);
  if ('count' in step) expectSame(result.length, step.count);
  for (const [name, value] of Object.entries(step.attributes ?? {})) {
    expectSame(await result.getAttribute(name), value);
  }
}

/** Rejects at the first step that does not do what it should. The page is open already. */
export async function play({ steps }, client) {
  const found = {};
  for (const [index, step] of steps.entries()) {
    if (steps[index + 1]?.answer) client.expectPrompt?.();
    await check(step, client, found).catch((cause) => {
      throw new Error(`Step ${index + 1}, ${JSON.stringify(step)}: ${cause}`, { cause });
    });
  }
}
