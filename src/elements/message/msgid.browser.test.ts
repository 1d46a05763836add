import { expect } from 'chai';
import { mount, textOf } from '../../../test/support/mount.js';
import { registeredMessage, registerMessages } from '../../core/element/messages.js';
import '../repeat/index.js';
import './index.js';

registerMessages('en', {
  'cart.items': '{count:plural("item")}',
  'only.en': '{0:plural("box", "boxes")}',
});
registerMessages('fr', {
  'cart.items': '{count:plural("article")}',
  'cart.owner': ({ name, count }) => `${name} a ${count}`,
});

describe('msgid', () => {
  it('is looked up by the nearest lang, then its parent, then in English', async () => {
    const root =
      await mount(`<p lang="fr-CA"><cleat-message msgid="cart.items" count="0" text="unused">
      </cleat-message>, <cleat-message msgid="only.en" count="0"></cleat-message></p>`);
    expect(textOf(root)).to.equal('0 article, 0 boxes');
    root.lang = 'de';
    await root.firstChild.whenReady();
    expect(textOf(root.firstChild)).to.equal('0 items');
  });

  it('falls back to the text, or else is reported until its catalog comes', async () => {
    const message = await mount(
      '<cleat-message msgid="late" text="{0}!" count="2"></cleat-message>',
    );
    expect(textOf(message)).to.equal('2!');
    message.text = undefined;
    await message.whenReady();
    expect(textOf(message.querySelector('.cleat-message-error'))).to.contain('no message "late"');
    registerMessages('en', { late: 'Here' });
    await message.whenReady();
    expect(textOf(message)).to.equal('Here');
  });
});

describe('the formatter message()', () => {
  const mountRow = (content) =>
    mount(
      `<cleat-repeat lang="fr" items='[{"count": 3, "name": "Nord"}]'><template>${content}</template></cleat-repeat>`,
    );

  it('takes a count, an object or named values, and follows the lang', async () => {
    const repeat =
      await mountRow(`<p title="{count:message('cart.items')}">{.:message("cart.owner")},
      {count:message("cart.owner", name: "Sud")}</p>`);
    expect(textOf(repeat)).to.equal('Nord a 3, Sud a 3');
    expect(repeat.querySelector('p').title).to.equal('3 articles');
    repeat.lang = 'en';
    await repeat.whenReady();
    expect(repeat.querySelector('p').title).to.equal('3 items');
  });

  it('reports a missing id until its catalog comes', async () => {
    const repeat = await mountRow('{count:message("later")}');
    expect(textOf(repeat.querySelector('.cleat-repeat-error'))).to.contain('no message "later"');
    registerMessages('fr', { later: 'Ici {0}' });
    await repeat.whenReady();
    expect(textOf(repeat)).to.equal('Ici 3');
  });
});

describe('a lang', () => {
  const TAGS = 'zh zh-Hant zh-HK sr sr-Latn nb iw es es-419 pt-BR de de-x-formal de-CH en-GB';
  before(() => {
    for (const tag of TAGS.split(' ')) registerMessages(tag, { tag });
    registerMessages('zh_Hans', { django: 'zh_Hans' });
    registerMessages('en', { django: 'en' });
  });

  for (const [lang, expected, msgid = 'tag'] of [
    ['zh-TW', 'zh-Hant'],
    ['zh-MO', 'zh-HK'],
    ['zh-SG', 'zh'],
    ['zh-CN', 'zh_Hans', 'django'],
    ['zh-TW', 'en', 'django'],
    ['sr-ME', 'sr-Latn'],
    ['sr-Latn-RS', 'sr-Latn'],
    ['sr-RS', 'sr'],
    ['no', 'nb'],
    ['he-IL', 'iw'],
    ['es-MX', 'es-419'],
    ['es-ES', 'es'],
    ['pt', 'pt-BR'],
    ['pt-PT', 'pt-BR'],
    ['de-AT', 'de'],
    ['de-x-formal', 'de-x-formal'],
    ['not a tag', 'en-GB'],
  ]) {
    it(`of ${lang} gets the text of ${expected}`, async () => {
      const message = await mount(
        `<cleat-message lang="${lang}" msgid="${msgid}"></cleat-message>`,
      );
      expect(textOf(message)).to.equal(expected);
    });
  }

  it('of en-US keeps the built-in English beside British texts', () => {
    expect(['en-US', 'en-AU'].map((lang) => registeredMessage(lang, 'tag'))).to.eql([
      undefined,
      'en-GB',
    ]);
  });
});
