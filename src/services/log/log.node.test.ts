import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createLogger, logStream, readLog } from './index.js';

const summaries = (filter) => readLog(filter).map(({ summary }) => summary);

describe('the log', () => {
  it('is read by module and by level, with or without details', () => {
    const log = createLogger('orders');
    for (const level of ['debug', 'info', 'warn', 'error']) log[level](level, { id: 7 });
    createLogger('other').error('elsewhere');

    const modules = ['orders'];
    assert.deepEqual(summaries({ modules, level: 'warn' }), ['warn', 'error']);
    assert.deepEqual(summaries({ level: 'error' }), ['error', 'elsewhere']);
    const [{ time, ...entry }] = readLog({ modules });
    assert.ok(time <= Date.now());
    assert.deepEqual(entry, {
      module: 'orders',
      level: 'debug',
      summary: 'debug',
      details: '{"id":7}',
    });
    assert.ok(readLog({ modules, details: false }).every((it) => !('details' in it)));
    assert.throws(() => readLog({ level: 'loud' }), /debug, info, warn, error/);
  });

  it('keeps details as text, whatever they are', () => {
    const cycle = { big: 1n };
    cycle.self = cycle;
    const broken = { toJSON: () => assert.fail() };
    for (const details of [cycle, broken, new RangeError('Too far')])
      createLogger('odd').info('', details);
    cycle.big = 2n;
    const [first, second, third] = readLog({ modules: ['odd'] }).map((it) => it.details);
    assert.deepEqual([first, second], ['{"big":"1","self":"[repeated]"}', '[unreadable]']);
    assert.match(third, /^RangeError: Too far\n.*log\.node\.test/);
  });

  it('is replayed and then followed by a stream', async () => {
    const log = createLogger('stream');
    log.info('before');
    const reader = logStream({ modules: ['stream'] }).getReader();
    assert.equal((await reader.read()).value.summary, 'before');
    const next = reader.read();
    createLogger('other').info('skipped');
    log.info('after');
    assert.equal((await next).value.summary, 'after');
    const last = reader.read();
    await reader.cancel();
    log.info('too late');
    assert.ok((await last).done);
  });

  it('keeps the last 10,000 entries, however slow a reader is', async () => {
    const reader = logStream({ modules: ['flood'] }).getReader();
    const log = createLogger('flood');
    for (let line = 1; line <= 25_000; line++) log.debug(String(line));
    const kept = summaries();
    assert.deepEqual([kept.length, kept[0], kept.at(-1)], [10_000, '15001', '25000']);
    assert.equal((await reader.read()).value.summary, '15001');
  });
});
