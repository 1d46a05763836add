import { expect } from 'chai';
import { formsetMarkup, saved } from '../../../test/formset/servers.js';
import { mount } from '../../../test/support/mount.js';
import './index.js';

describe('a formset', () => {
  it('can be collected once it is out of the page', async () => {
    const form = await mount('<form></form>');
    async function useAndDrop() {
      form.innerHTML = formsetMarkup('django', saved('a'));
      await form.firstElementChild.whenReady();
      const reference = new WeakRef(form.firstElementChild);
      form.replaceChildren();
      return reference;
    }
    const reference = await useAndDrop();
    await new Promise(requestAnimationFrame);
    await globalThis.gc({ type: 'major', execution: 'async' });
    expect(reference.deref() === undefined).to.be.true;
  });
});
