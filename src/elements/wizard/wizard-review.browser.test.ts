import { expect } from 'chai';
import { mount, textOf, textsOf } from '../../../test/support/mount.js';
import { attach, click, enter, field, mountWizard, page } from '../../core/form/support.test.js';
import './index.js';

const REVIEW = page('review', '<cleat-wizard-review></cleat-wizard-review>');
const rowsOf = (wizard) =>
  [...wizard.querySelectorAll('.cleat-wizard-review-row')].map((row) => textsOf(row, 'dt, dd'));

async function review(content, fill = () => {}) {
  const wizard = await mountWizard([page('a', content), REVIEW]);
  fill(wizard);
  await click(wizard, '.cleat-wizard-next');
  return rowsOf(wizard);
}

describe('a wizard’s review', () => {
  it('lists each answer under its label, as the user saw it', async () => {
    const content = `
      <label>Name <input name="name" value="&lt;b&gt;"></label>
      <label>Plan <select name="plan"><option value="p">Pro</option></select></label>
      <fieldset><legend>Size</legend>
        <label><input type="radio" name="size" value="s" checked> Small</label>
        <label><input type="radio" name="size" value="l"> Large</label>
      </fieldset>
      <label><input type="checkbox" name="news"> News</label>
      <input name="password" type="password" value="secret" aria-label="Password">
      <label for="logo">Logo</label><input id="logo" name="logo" type="file">
      <label>Folders <test-picker name="folders"></test-picker></label>
      <input name="notes">`;
    const rows = await review(content, (wizard) => {
      attach(field(wizard, 'logo'), 'logo.png');
      enter(wizard, 'folders', ['a', 'b']);
    });
    expect(rows).to.eql([
      ['Name', '<b>'],
      ['Plan', 'Pro'],
      ['Size', 'Small'],
      ['News', 'No'],
      ['Password', '••••••••'],
      ['Logo', 'logo.png'],
      ['Folders', 'A, B'],
      ['notes', 'Not answered'],
    ]);
  });

  it('obeys data-cleat-review, and leaves hidden inputs out', async () => {
    const rows = await review(`<input name="a" value="1" data-cleat-review="off">
      <input name="b" value="2" data-cleat-review="Mine"><input name="c" type="hidden" value="3">`);
    expect(rows).to.eql([['Mine', '2']]);
  });

  it('leaves out hidden fields, but not those that can be opened or that hold an answer', async () => {
    const rows = await review(`<input name="a" hidden><div hidden><input name="b"></div>
      <input name="c" style="display: none"><details><input name="d"></details>
      <label><input name="e" type="checkbox" hidden> E</label>
      <label>F <input name="f" type="hidden" value="1" data-cleat-answer></label>`);
    expect(rows.map(([label]) => label)).to.eql(['d', 'E', 'F']);
  });

  it('follows a condition and a style sheet that change while their page is hidden', async () => {
    const later = `<style>.away, .short .long { display: none }</style>
      <div data-cleat-when="x == 1"><input name="met"></div>
      <div data-cleat-when="x == 1" class="away"><input name="styled"></div>
      <section><p class="long"><input name="long"></p></section>`;
    const wizard = await mountWizard([page('a', '<input name="x">'), page('b', later), REVIEW]);
    const listed = async () => {
      await wizard.goTo('review');
      await wizard.whenReady();
      return rowsOf(wizard).map(([label]) => label);
    };
    expect(await listed()).to.eql(['x', 'long']);
    await wizard.goTo('a');
    enter(wizard, 'x', '1');
    wizard.querySelector('section').className = 'short';
    expect(await listed()).to.eql(['x', 'met']);
  });

  it('shows numbers and dates in the page’s language, and rounds nothing', async () => {
    const values = [
      ['number', '1234.50', '1.234,50'],
      ['number', '12345678901234567890', '12.345.678.901.234.567.890'],
      ['number', '007', '007'],
      ['number', '2024', '2024'],
      ['date', '2031-03-04', '04.03.2031'],
      ['time', '13:05:09', '13:05:09'],
      ['text', '1234.50', '1234.50'],
    ];
    const inputs = values.map(
      ([type, value], at) => `<input name="f${at}" type="${type}" step="any" value="${value}">`,
    );
    const wizard = await mountWizard(
      [page('a', inputs.join('')), REVIEW],
      'lang="de" page="review"',
    );
    expect(textsOf(wizard, 'dd')).to.eql(values.map(([, , shown]) => shown));
  });

  it('gives each answer its own direction', async () => {
    const content = '<input name="phone" value="+47 22 33"><input name="name" value="مرحبا!">';
    const wizard = await mountWizard([page('a', content), REVIEW], 'dir="rtl" page="review"');
    const answers = [...wizard.querySelectorAll('dd > bdi')];
    expect(answers.map((it) => getComputedStyle(it).direction)).to.eql(['ltr', 'rtl']);
  });

  it('leads back to a page by Change, and then shows the new answers and route', async () => {
    const wizard = await mountWizard(
      [
        page('a', '<input name="x" value="1">'),
        page('b', '<input name="y">', 'when="x == 1"'),
        REVIEW,
      ],
      'page="review" cls="review-change: link"',
    );
    expect(rowsOf(wizard)).to.have.length(2);
    await click(wizard, '.cleat-wizard-review-change.link[data-page=a]');
    expect(wizard.page).to.equal('a');
    enter(wizard, 'x', '2');
    await click(wizard, '.cleat-wizard-next');
    expect(rowsOf(wizard)).to.eql([['x', '2']]);
  });

  it('says so when it is outside a wizard', async () => {
    const alone = await mount('<cleat-wizard-review></cleat-wizard-review>');
    expect(textOf(alone.querySelector('.cleat-wizard-error'))).to.contain(
      'inside a <cleat-wizard>',
    );
  });
});
