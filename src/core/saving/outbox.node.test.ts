import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { modelRuns } from '../../../test/support/model-runs.js';
import { Outbox } from './outbox.js';

const steps = fc.array(
  fc.oneof(
    fc.record({ add: fc.record({ needsLast: fc.boolean() }) }),
    fc.record({ answer: fc.constantFrom(true, false, { outcome: 'unknown' }) }),
    fc.record({ retry: fc.nat() }),
    fc.record({ discard: fc.nat() }),
  ),
  { maxLength: 40, size: 'max' },
);

it('sends one job at a time and in order, and loses none', async () => {
  await fc.assert(
    fc.asyncProperty(steps, async (script) => {
      const [sent, dropped, answers] = [[], [], []];
      const outbox = new Outbox({
        send(job) {
          sent.push(job.id);
          return { result: new Promise((resolve) => answers.push(resolve)), isWaiting: true };
        },
        dependsOn: (later, earlier) => later.needs === earlier.id,
        dropped: (job) => dropped.push(job.id),
        changed() {},
      });
      const model = { queue: [], failed: [], sent: [], dropped: [] };
      const enqueue = (job) => model.queue.push(job) === 1 && model.sent.push(job.id);

      for (const [id, step] of script.entries()) {
        const at = (step.retry ?? step.discard) % model.failed.length;
        if (step.add) {
          const job = { id, needs: step.add.needsLast ? model.queue.at(-1)?.id : undefined };
          void outbox.add(job);
          enqueue(job);
        } else if ('answer' in step && model.queue.length > 0) {
          answers.shift()(step.answer);
          const job = model.queue.shift();
          if (step.answer.outcome) model.failed.push(job);
          const lost = model.queue.filter((it) => step.answer !== true && it.needs === job.id);
          model.dropped.push(...lost.map((it) => it.id));
          model.queue = model.queue.filter((it) => !lost.includes(it));
          if (model.queue.length > 0) model.sent.push(model.queue[0].id);
        } else if (at >= 0) {
          const [job] = model.failed.splice(at, 1);
          void outbox['retry' in step ? 'retry' : 'discard'](outbox.failed[at]);
          if ('retry' in step) enqueue(job);
        }
        await setImmediate();
        assert.deepEqual(
          [sent, dropped, outbox.failed.map((it) => it.job), outbox.isBusy],
          [model.sent, model.dropped, model.failed, model.queue.length > 0],
        );
      }
    }),
    modelRuns({ seed: 3, numRuns: 100 }),
  );
});
