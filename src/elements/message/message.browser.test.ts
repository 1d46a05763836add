import { expect } from 'chai';
import { mount, record, textOf } from '../../../test/support/mount.js';
import './index.js';

const RECORDS = `text='{0:plural("record","records")} deleted'`;

async function textAfter(message, properties = {}) {
  Object.assign(message, properties);
  await message.whenReady();
  return message.querySelector('.cleat-message-text').textContent;
}

describe('<cleat-message>', () => {
  it('gives its count as both {0} and {count}', async () => {
    const message = await mount(`<cleat-message ${RECORDS} count="4"></cleat-message>`);
    expect(await textAfter(message)).to.equal('4 records deleted');
    expect(await textAfter(message, { text: '{[count + 1]}' })).to.equal('5');
  });

  it('lets the decimals of a count choose the form', async () => {
    const message = await mount(`<cleat-message ${RECORDS} count="1.0"></cleat-message>`);
    expect(await textAfter(message)).to.equal('1.0 records deleted');
  });

  it('takes values as JSON or as a property, and shows them as text', async () => {
    const message = await mount(`<cleat-message text="{a}" values='{"a": 1}'></cleat-message>`);
    expect(await textAfter(message)).to.equal('1');
    expect(await textAfter(message, { values: { a: '<b>{a}</b>' } })).to.equal('<b>{a}</b>');
    message.insertAdjacentHTML('beforeend', '<script type="application/json">{"a": 2}</script>');
    expect(await textAfter(message)).to.equal('2');
    expect(await textAfter(message, { text: ({ a }) => `a is ${a}` })).to.equal('a is 2');
  });

  it('follows the nearest lang', async () => {
    const root = await mount(
      `<p lang="ru"><cleat-message count="22" text='{0:count(few: "few", other: "other")}'></cleat-message></p>`,
    );
    expect(await textAfter(root.firstChild)).to.equal('few');
    root.lang = 'en';
    expect(await textAfter(root.firstChild)).to.equal('other');
  });

  it('announces changes only when it is live', async () => {
    const message = await mount(`<cleat-message ${RECORDS} count="1"></cleat-message>`);
    expect(message.querySelector('[role="status"]')).to.be.null;
    await textAfter(message, { live: true });
    const region = message.querySelector('[role="status"]');
    await textAfter(message, { count: 2 });
    expect(region.textContent).to.equal('2 records deleted');
  });

  it('keeps its text when the template or the values are broken', async () => {
    const message = await mount(`<cleat-message ${RECORDS} count="4"></cleat-message>`);
    const errors = record(message, 'cleat-error');
    expect(await textAfter(message, { text: '{0:plural("a)}', values: '{' })).to.equal(
      '4 records deleted',
    );
    expect(textOf(message.querySelector('.cleat-message-error'))).to.match(
      /not valid JSON.*Unclosed quote/,
    );
    expect(errors).to.have.length(2);
    await textAfter(message, { text: 'Mended', values: undefined });
    expect(textOf(message)).to.equal('Mended');
  });
});
