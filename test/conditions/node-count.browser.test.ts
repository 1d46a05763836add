import { expect } from 'chai';
import '../../src/index.js';
import { mount } from '../support/mount.js';
import { CARD, SPECIMENS, whenAllReady } from '../support/specimens.js';

/** Markers are comments and empty texts, which no selector finds. */
function countNodes(root) {
  const walker = document.createTreeWalker(root);
  let count = 0;
  while (walker.nextNode()) count++;
  return count;
}

function type(element, value) {
  const input = element.querySelector('input');
  input.value = value;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Each list of steps ends where it began. A step gets the element and the number of the round. */
const ROUNDS = {
  wizard: [
    (wizard) => type(wizard, 'nobody'),
    (wizard) => type(wizard, ''),
    (wizard) => Object.assign(wizard, { errorSummary: true }).next(),
    (wizard) => type(wizard, 'Acme'),
    (wizard) => wizard.next(),
    (wizard) => wizard.reset(),
  ],
  dialog: [
    (dialog) => void dialog.showModal(),
    (dialog) => (dialog.querySelector('input').required = true),
    (dialog) => dialog.close('accept'),
    (dialog) => dialog.close('cancel'),
  ],
  repeat: [
    (list, round) => (list.items = [1, 2, 3].map((qty) => ({ id: `${round}-${qty}`, qty }))),
    (list) => (list.items = list.items.map(({ id, qty }) => ({ id, qty: 3 - qty })).reverse()),
    (list) => (list.items = list.items.slice(1, 2)),
  ],
  template: [
    (card, round) => (card.values = { n: round }),
    (card) => card.append(document.createElement('b')),
    (card) => [...card.querySelectorAll('b')].at(-1).remove(),
  ],
  formset: [
    (formset) => formset.addRow(),
    (formset) => formset.moveRow(formset.rows[1], 0),
    (formset) => formset.removeRow(formset.rows[0]),
    (formset) => formset.undo(),
    (formset) => formset.removeRow(formset.rows[0]),
  ],
  message: [(message, round) => (message.count = round), (message) => (message.count = 1)],
};

describe('an element whose content comes and goes', () => {
  for (const [name, steps] of Object.entries(ROUNDS)) {
    it(`gathers no nodes: <cleat-${name}>`, async () => {
      const form = await mount(`<form>${CARD}${SPECIMENS[name].html}</form>`);
      const element = form.lastElementChild;
      const counts = [];
      for (let round = 0; round < 6; round++) {
        for (const step of steps) {
          await step(element, round);
          await whenAllReady(element);
        }
        counts.push(countNodes(form));
      }
      expect(counts.at(-1)).to.equal(counts[1]);
    });
  }
});
