import { expect } from 'chai';
import fc from 'fast-check';
import { modelRuns } from '../../../test/support/model-runs.js';
import { enter, mountInForm, page } from '../../core/form/support.test.js';
import './index.js';

const COUNT = 6;
const index = fc.nat(COUNT - 1);
const sometimes = (arbitrary) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const rule = fc.record({
  required: fc.boolean(),
  when: fc.option(index, { nil: undefined, freq: 2 }),
  skip: sometimes(fc.boolean()),
  final: sometimes(fc.boolean()),
  leap: sometimes(fc.integer({ min: 1, max: 3 })),
  /** Its first field shows only while the first field of that other page says yes. */
  condition: fc.option(index, { nil: undefined, freq: 2 }),
  /** Its second field must differ from the first field of that page. */
  differsFrom: fc.option(index, { nil: undefined, freq: 2 }),
  /** Its second field shows only while its first does not say no. */
  isChained: fc.boolean(),
});
const action = fc.oneof(
  fc.tuple(fc.constantFrom('f', 'f', 'g'), index, fc.constantFrom('', 'yes', 'yes', 'no')),
  fc.tuple(fc.constantFrom('next', 'next', 'back', 'goTo'), index),
);

const nextOf = ({ leap }, at) => (at + leap < COUNT ? at + leap : undefined);

function markup(rule, at) {
  const attributes = [
    rule.when !== undefined && `when="f${rule.when} == 'yes'"`,
    rule.skip && 'skip',
    rule.final && 'final',
    nextOf(rule, at) && `next="p${nextOf(rule, at)}"`,
  ];
  const isConditional = ![undefined, at].includes(rule.condition);
  const condition = isConditional ? `data-cleat-when="f${rule.condition} == 'yes'"` : '';
  const chain = rule.isChained ? `data-cleat-when="f${at} != 'no'"` : '';
  const differs =
    rule.differsFrom === undefined ? '' : `data-cleat-rule="g${at} != f${rule.differsFrom}"`;
  const inputs = `<p ${condition}><input name="f${at}" ${rule.required ? 'required' : ''}></p>
    <p ${chain}><input name="g${at}" ${differs}></p>`;
  return page(`p${at}`, inputs, attributes.filter(Boolean).join(' '));
}

/** The route, the values that are in play on it, and its bad pages. */
function walk(rules, answers, at = 0, found = { route: [], values: {}, bad: [] }) {
  if (at >= COUNT) return found;
  const { when, skip, final, required, condition, differsFrom, isChained } = rules[at];
  const { route, values, bad } = found;
  if (skip || (when !== undefined && values[`f${when}`] !== 'yes')) {
    return walk(rules, answers, at + 1, found);
  }
  route.push(at);
  const [f, g] = [`f${at}`, `g${at}`];
  if ([undefined, at].includes(condition) || values[`f${condition}`] === 'yes')
    values[f] = answers[f] ?? '';
  if (!isChained || values[f] !== 'no') values[g] = answers[g] ?? '';
  if ((required && values[f] === '') || (values[g] && values[g] === values[`f${differsFrom}`]))
    bad.push(at);
  return final ? found : walk(rules, answers, nextOf(rules[at], at) ?? at + 1, found);
}

/** The page that a move should end on. */
function naiveMove(route, current, isBad, move, target) {
  const wanted = {
    goTo: target,
    next: route[route.indexOf(current) + 1],
    back: route[route.indexOf(current) - 1],
  }[move];
  if (move === 'next' && wanted === undefined) return route.find(isBad) ?? current;
  if (!route.includes(wanted)) return current;
  return route.find((at) => at >= current && at < wanted && isBad(at)) ?? wanted;
}

it('never passes a bad page or sends a value that is out of play, whatever is done', async () => {
  const run = async (first, others, actions) => {
    const rules = [{ ...first, when: undefined, skip: false }, ...others];
    const { form, wizard, sent } = await mountInForm(rules.map(markup));
    const review = wizard.appendChild(document.createElement('cleat-wizard-review'));
    const answers = {};
    const isBad = (at) => walk(rules, answers).bad.includes(at);
    let current = 0;
    for (const [kind, target, answer] of actions) {
      const before = walk(rules, answers).route;
      if (answer !== undefined) {
        answers[kind + target] = answer;
        enter(wizard, kind + target, answer);
        const after = walk(rules, answers).route;
        current = before.findLast((at) => at <= current && after.includes(at));
      } else {
        const finishes = kind === 'next' && current === before.at(-1) && !before.some(isBad);
        await wizard[kind](`p${target}`);
        expect(sent.splice(0)).to.have.length(finishes ? 1 : 0);
        current = naiveMove(before, current, isBad, kind, target);
      }
      const route = walk(rules, answers).route;
      const entries = Object.entries(walk(rules, answers).values);
      expect([...new FormData(form)]).to.eql(entries);
      expect([...wizard.formData]).to.eql(entries);
      expect([wizard.page, wizard.route]).to.eql([`p${current}`, route.map((at) => `p${at}`)]);
      await wizard.whenReady();
      const reviewed = [...review.querySelectorAll('[data-field]')].map((row) => row.dataset.field);
      expect(reviewed).to.eql(entries.map(([name]) => name));
    }
    form.remove();
  };
  const others = fc.array(rule, { minLength: COUNT - 1, maxLength: COUNT - 1 });
  const actions = fc.array(action, { minLength: 10, maxLength: 30 });
  await fc.assert(
    fc.asyncProperty(rule, others, actions, run),
    modelRuns({ seed: 1, numRuns: 100 }),
  );
});
