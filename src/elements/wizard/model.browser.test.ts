import { expect } from 'chai';
import fc from 'fast-check';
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
});
const action = fc.oneof(
  fc.tuple(fc.constant('answer'), index, fc.constantFrom('', 'yes', 'yes', 'no')),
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
  const input = `<input name="f${at}" ${rule.required ? 'required' : ''}>`;
  return page(`p${at}`, input, attributes.filter(Boolean).join(' '));
}

function naiveRoute(rules, answers, at = 0, route = []) {
  if (at >= COUNT) return route;
  const { when, skip, final } = rules[at];
  if (skip || (when !== undefined && !(route.includes(when) && answers[when] === 'yes'))) {
    return naiveRoute(rules, answers, at + 1, route);
  }
  const longer = [...route, at];
  return final ? longer : naiveRoute(rules, answers, nextOf(rules[at], at) ?? at + 1, longer);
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

it('never passes a bad page or sends a value from off the route, whatever is done', async () => {
  const run = async (first, others, actions) => {
    const rules = [{ ...first, when: undefined, skip: false }, ...others];
    const { form, wizard, sent } = await mountInForm(rules.map(markup));
    const answers = Array(COUNT).fill('');
    const isBad = (at) => rules[at].required && !answers[at];
    let current = 0;
    for (const [kind, target, answer] of actions) {
      const before = naiveRoute(rules, answers);
      if (kind === 'answer') {
        answers[target] = answer;
        enter(wizard, `f${target}`, answer);
        const after = naiveRoute(rules, answers);
        current = before.findLast((at) => at <= current && after.includes(at));
      } else {
        const finishes = kind === 'next' && current === before.at(-1) && !before.some(isBad);
        await wizard[kind](`p${target}`);
        expect(sent.splice(0)).to.have.length(finishes ? 1 : 0);
        current = naiveMove(before, current, isBad, kind, target);
      }
      const route = naiveRoute(rules, answers);
      const entries = route.map((at) => [`f${at}`, answers[at]]);
      expect([...new FormData(form)]).to.eql(entries);
      expect([...wizard.formData]).to.eql(entries);
      expect([wizard.page, wizard.route]).to.eql([`p${current}`, route.map((at) => `p${at}`)]);
    }
    form.remove();
  };
  const others = fc.array(rule, { minLength: COUNT - 1, maxLength: COUNT - 1 });
  const actions = fc.array(action, { minLength: 10, maxLength: 30 });
  await fc.assert(fc.asyncProperty(rule, others, actions, run), { seed: 1, numRuns: 100 });
});
