import { expect } from 'chai';
import { click, enter, field, mountInForm, page } from '../../src/core/form/support.test.js';
import '../../src/text/locales/de.js';
import { add, formsetMarkup, saved } from '../formset/servers.js';
import { mount, record, textOf, textsOf } from '../support/mount.js';
import { clearStorage, load } from './orders.js';

afterEach(clearStorage);

const GIFT = `<label><input type="checkbox" name="gift"> Gift</label>
  <label data-cleat-when="gift">Greeting <input name="greeting" required></label>`;
const DATES = `<label>Start <input type="date" name="start"></label>
  <label>End <input type="date" name="end" data-cleat-rule="end >= start"
    data-cleat-message="End on or after {start:date}."></label>`;

/** Mounts the same content in each host. `submit` resolves with whether it was accepted. */
const HOSTS = {
  async wizard(content, attributes = '') {
    const { form, wizard } = await mountInForm([page('a', content)], { attributes });
    return { form, host: wizard, submit: () => wizard.next() };
  },
  async dialog(content, attributes = '') {
    const form = await mount(`<form><cleat-dialog ${attributes}>${content}</cleat-dialog></form>`);
    const host = form.firstElementChild;
    const submit = () => (void host.showModal(), host.close('accept'));
    void host.showModal();
    await host.whenReady();
    return { form, host, submit };
  },
};

for (const [name, mountHost] of Object.entries(HOSTS)) {
  const messagesOf = (host) => textsOf(host, `.cleat-${name}-field-error`);
  const errorOf = async (host) => (
    await host.whenReady(),
    textOf(host.querySelector(`.cleat-${name}-error`))
  );
  const sentBy = (form) => `${new URLSearchParams(new FormData(form))}`;

  describe(`a condition in a ${name}`, () => {
    it('hides its fields and takes them out of play, and they keep their values', async () => {
      const { form, host, submit } = await mountHost(GIFT);
      const greeting = field(host, 'greeting');
      expect([greeting.checkVisibility(), host.values]).to.eql([false, { gift: false }]);
      enter(host, 'gift', true);
      expect([greeting.checkVisibility(), await submit()]).to.eql([true, false]);
      enter(host, 'greeting', 'Hi');
      enter(host, 'gift', false);
      expect([sentBy(form), messagesOf(host)]).to.eql(['', []]);
      enter(host, 'gift', true);
      expect([sentBy(form), await submit()]).to.eql(['gift=on&greeting=Hi', true]);
    });

    it('reads no field that is out of play, wherever that stands', async () => {
      const { form, host } = await mountHost(
        `<input name="card" value="x" data-cleat-when="greeting == 'Hi'">${GIFT}`,
      );
      enter(host, 'gift', true);
      enter(host, 'greeting', 'Hi');
      expect(sentBy(form)).to.equal('card=x&gift=on&greeting=Hi');
      enter(host, 'gift', false);
      expect(sentBy(form)).to.equal('');
    });

    it('leaves disabled what the author has disabled, and follows new content', async () => {
      const { host } = await mountHost(
        `${GIFT}<p data-cleat-when="gift"><input name="own" disabled></p>`,
      );
      host
        .querySelector('p')
        .append(Object.assign(document.createElement('input'), { name: 'late' }));
      await host.whenReady();
      const disabled = () => ['own', 'late'].map((it) => field(host, it).disabled);
      expect(disabled()).to.eql([true, true]);
      enter(host, 'gift', true);
      expect(disabled()).to.eql([true, false]);
    });

    it('does not let a hidden radio or option stand for a required answer', async () => {
      const { host, submit } = await mountHost(`<input type="checkbox" name="more" checked>
        <input type="radio" name="pay" value="cash" required>
        <input type="radio" name="pay" value="card" data-cleat-when="more" checked>
        <select name="size" required><option>S<option data-cleat-when="more" selected>L</select>`);
      enter(host, 'more', false);
      expect([await submit(), messagesOf(host).length]).to.eql([false, 2]);
    });

    it('keeps a choice for each of the radio groups that share a name', async () => {
      const radio = (value, more = '') => `<input type="radio" name="by" value="${value}" ${more}>`;
      const { form, host } = await mountHost(`<input type="checkbox" name="far">
        <p data-cleat-when="!far">${radio('post', 'checked')}${radio('van')}</p>
        <p data-cleat-when="far">${radio('air', 'checked')}${radio('sea')}</p>`);
      const sent = [sentBy(form)];
      for (const selector of ['[value=van]', '[name=far]', '[value=sea]', '[name=far]']) {
        host.querySelector(selector).click();
        sent.push(sentBy(form));
      }
      expect(sent).to.eql(['by=post', 'by=van', 'far=on&by=air', 'far=on&by=sea', 'by=van']);
    });

    it('takes a chosen option away and gives it back, and chooses no other', async () => {
      const { form, host } = await mountHost(`<input type="checkbox" name="pro" checked>
        <select name="s"><option>A<optgroup data-cleat-when="pro"><option selected>B</select>`);
      enter(host, 'pro', false);
      expect([field(host, 's').value, sentBy(form)]).to.eql(['', '']);
      enter(host, 'pro', true);
      expect(sentBy(form)).to.equal('pro=on&s=B');
    });

    it("reads a row's short names first, in new rows too", async () => {
      const extra = (at) => `<input name="lines-${at}-why" data-cleat-when="sku == 'B' && sale">`;
      const { host } =
        await mountHost(`<input name="sku" value="B"><input type="checkbox" name="sale" checked>
        ${formsetMarkup('django', saved('AB'), { extra })}`);
      await add(host.querySelector('cleat-formset'), 'B');
      await host.whenReady();
      const inPlay = () => [...host.querySelectorAll('[name$=why]')].map((it) => !it.disabled);
      expect(inPlay()).to.eql([false, true, true]);
      enter(host, 'sale', false);
      expect(inPlay()).to.eql([false, false, false]);
    });

    for (const [what, content, message] of [
      [
        'is broken',
        '<p id="x" data-cleat-when="a =="><input name="b"></p>',
        /<p id="x"> around "b" is broken/,
      ],
      ['reads itself', '<p data-cleat-when="b"><input name="b"></p>', /around "b".*circle/],
      [
        'is in a circle',
        '<input name="a" data-cleat-when="b"><input name="b" data-cleat-when="a">',
        /name="a".*name="b".*circle/,
      ],
    ]) {
      it(`that ${what} names its element, and hides nothing`, async () => {
        const { host } = await mountHost(content);
        expect(await errorOf(host)).to.match(message);
        expect(field(host, 'b').checkVisibility()).to.be.true;
        host.querySelector('[data-cleat-when]').removeAttribute('data-cleat-when');
        expect(await errorOf(host)).to.be.undefined;
      });
    }
  });

  describe(`a rule in a ${name}`, () => {
    it('refuses a value until any field mends it', async () => {
      const { form, host, submit } = await mountHost(DATES);
      enter(host, 'start', '2030-03-10');
      expect(form.checkValidity()).to.be.true;
      enter(host, 'end', '2030-03-01');
      expect([form.checkValidity(), await submit()]).to.eql([false, false]);
      expect(messagesOf(host)).to.eql(['End on or after Mar 10, 2030.']);
      enter(host, 'start', '2030-03-05');
      expect(messagesOf(host)).to.eql(['End on or after Mar 5, 2030.']);
      enter(host, 'start', '2030-03-01');
      expect([messagesOf(host), await submit()]).to.eql([[], true]);
    });

    it("gives way to the author's own message, and leaves that alone", async () => {
      const { host, submit } = await mountHost(DATES);
      enter(host, 'start', '2030-03-10');
      enter(host, 'end', '2030-03-01');
      field(host, 'end').setCustomValidity('Closed.');
      enter(host, 'start', '2030-02-01');
      expect([await submit(), messagesOf(host)]).to.eql([false, ['Closed.']]);
    });

    it('may be a script, whose other names show below the fields', async () => {
      const { host, submit } = await mountHost(`${GIFT}<input name="a"><input name="b">`);
      host.validate = ({ a, b }) => ({
        a: a === b && 'Same.',
        greeting: 'Never.',
        form: b === '' && 'No b.',
      });
      expect([await submit(), messagesOf(host)]).to.eql([false, ['Same.']]);
      enter(host, 'a', '1');
      expect([messagesOf(host), await submit(), await errorOf(host)]).to.eql([[], false, 'No b.']);
      enter(host, 'b', '2');
      expect(await submit()).to.be.true;
    });

    it('lets nothing through while its script is broken', async () => {
      const { host, submit } = await mountHost('<input name="a">');
      const errors = record(host, 'cleat-error');
      host.validate = async () => ({});
      expect([await submit(), errors.length]).to.eql([false, 1]);
      expect(await errorOf(host)).to.include('validate is broken');
    });

    it('refuses a required formset with too few rows, unless it is out of play', async () => {
      const formset = formsetMarkup('indexed', [], { attributes: 'required min="2"' });
      const { form, host, submit } = await mountHost(
        `<input type="checkbox" name="some"><div data-cleat-when="some">${formset}</div>`,
      );
      expect(form.checkValidity()).to.be.true;
      enter(host, 'some', true);
      expect([await submit(), messagesOf(host)]).to.eql([false, ['Add at least 2 rows.']]);
      expect(document.activeElement.matches('.cleat-formset-add')).to.be.true;
      for (const sku of 'AB') await add(host.querySelector('cleat-formset'), sku);
      expect([messagesOf(host), await submit()]).to.eql([[], true]);
    });
  });

  it(`words a ${name}'s native constraints in the page's language`, async () => {
    const content = `<input required><input type="email" value="x"><input type="number" min="1500.5" value="1" step="any">
      <input type="date" max="2030-03-01" value="2031-01-01"><input required name="own">`;
    const { host, submit } = await mountHost(content, 'lang="de"');
    field(host, 'own').setCustomValidity('Mine.');
    await submit();
    expect(messagesOf(host)).to.eql([
      'Dieses Feld ist erforderlich.',
      'Geben Sie eine gültige E-Mail-Adresse ein.',
      'Der Wert muss mindestens 1.500,5 sein.',
      'Der Wert darf höchstens 01.03.2030 sein.',
      'Mine.',
    ]);
    host.lang = 'en';
    await submit();
    expect(messagesOf(host)[0]).to.equal(host.querySelector('input').validationMessage);
  });
}

describe('rules across pages', () => {
  it("count a script's name when its page is checked", async () => {
    const { wizard } = await mountInForm([page('a'), page('b', '<input name="x">'), page('c')]);
    wizard.validate = () => ({ x: 'Wrong.' });
    expect([await wizard.next(), await wizard.next(), wizard.page]).to.eql([true, false, 'b']);
  });

  it("let a dialog on a page read the wizard's fields", async () => {
    const dialog = '<cleat-dialog><input name="x" data-cleat-when="gift"></cleat-dialog>';
    const { form, wizard } = await mountInForm([page('a', GIFT), page('b', dialog)]);
    expect(new FormData(form).has('x')).to.be.false;
    enter(wizard, 'gift', true);
    expect(new FormData(form).has('x')).to.be.true;
  });

  it("do not hide a server's error, or a page", async () => {
    const hidden = '<div data-cleat-when="false"><ul class="errorlist"><li>Taken</li></ul></div>';
    const { wizard } = await mountInForm([page('a', hidden, 'data-cleat-when="false"')]);
    expect(textOf(wizard.querySelector('.cleat-wizard-error'))).to.match(/"when" instead.*Taken/);
  });

  it('follow a restored draft, which keeps a hidden answer', async () => {
    const previous = await load(page('a', GIFT));
    enter(previous.wizard, 'gift', true);
    enter(previous.wizard, 'greeting', 'Hi');
    const shown = await load(page('a', GIFT), { previous });
    expect(shown.wizard.values).to.eql({ gift: true, greeting: 'Hi' });
    enter(shown.wizard, 'gift', false);
    const { wizard, notice } = await load(page('a', GIFT), { previous: shown });
    expect([wizard.values, notice()]).to.eql([{ gift: false }, undefined]);
    enter(wizard, 'gift', true);
    expect(wizard.values.greeting).to.equal('Hi');
  });
});

describe('the error summary', () => {
  it('takes focus, leads to each field, and shrinks as they are mended', async () => {
    const content = ['Name', 'City'].map(
      (it) => `<label>${it} <input name="${it}" required></label>`,
    );
    const { wizard } = await mountInForm([page('a', content.join(''))], {
      attributes: 'error-summary',
    });
    await click(wizard, '.cleat-wizard-finish');
    const links = () => textsOf(wizard, '.cleat-wizard-summary-link').map((it) => it.split(':')[0]);
    expect(document.activeElement.matches('.cleat-wizard-summary')).to.be.true;
    expect(links()).to.eql(['Name', 'City']);
    await click(wizard, '.cleat-wizard-summary-link[data-field=City]');
    enter(wizard, 'City', 'Oslo');
    await wizard.whenReady();
    expect([document.activeElement.name, links()]).to.eql(['City', ['Name']]);
    enter(wizard, 'Name', 'Ann');
    await wizard.whenReady();
    expect(wizard.querySelector('.cleat-wizard-summary')).to.be.null;
  });
});

describe('Back to review', () => {
  it('shows after Change, and stops on a page that is new or bad', async () => {
    const { wizard } = await mountInForm([
      page('a', '<input type="checkbox" name="firm"><input name="least" type="number" value="1">'),
      page('b', '<input name="vat">', 'when="firm"'),
      page('c', '<input name="n" type="number" value="5" data-cleat-rule="n >= least">'),
      page('d', '<input name="note">'),
      page('review', '<cleat-wizard-review></cleat-wizard-review>'),
    ]);
    const button = () => wizard.querySelector('.cleat-wizard-return');
    const stops = [];
    const goBack = async () => (
      await click(wizard, '.cleat-wizard-return'),
      stops.push(wizard.page)
    );
    expect(button()).to.be.null;
    await wizard.goTo('review');
    await wizard.whenReady();
    await click(wizard, '.cleat-wizard-review-change[data-page=a]');
    enter(wizard, 'firm', true);
    enter(wizard, 'least', '9');
    await goBack();
    await goBack();
    enter(wizard, 'n', '9');
    await goBack();
    await click(wizard, '.cleat-wizard-back');
    expect([stops, button()]).to.eql([['b', 'c', 'review'], null]);
  });
});
