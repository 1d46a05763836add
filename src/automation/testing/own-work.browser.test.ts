import { expect } from 'chai';
import { deferred, echoUrl, mount } from '../../../test/support/mount.js';
import { BUSY_SELECTOR } from '../../core/hooks/index.js';
import '../../index.js';
import { nextTask } from '../../services/schedule/next-task.js';
import { trackRequests, whenReady } from './index.js';

const busyElement = () => document.querySelector(BUSY_SELECTOR);
const isMarked = () => document.documentElement.hasAttribute('data-cleat-busy');

async function severalTasks(): Promise<void> {
  for (let count = 0; count < 10; count++) await nextTask();
}

describe('waitUntil', () => {
  it('keeps an element busy until every promise has settled, either way', async () => {
    const tree = await mount('<cleat-tree label="Files"></cleat-tree>');
    const [first, second] = [deferred(), deferred()];
    tree.waitUntil(first.promise);
    tree.waitUntil(second.promise);
    expect(busyElement()).to.equal(tree);
    first.resolve();
    await severalTasks();
    expect(busyElement()).to.equal(tree);
    second.reject(new Error('No'));
    await tree.whenReady();
    expect(busyElement()).to.be.null;
  });
});

describe('data-cleat-busy', () => {
  it('holds whenReady() from anywhere on the page', async () => {
    const stage = await mount('<div><p data-cleat-busy></p><main></main></div>');
    const [marked, main] = stage.children;
    let isReady = false;
    const ready = whenReady(main).then(() => (isReady = true));
    await severalTasks();
    expect([isReady, busyElement()]).to.eql([false, marked]);
    marked.removeAttribute('data-cleat-busy');
    await ready;
  });

  for (const tag of ['dialog', 'cleat-dialog']) {
    it(`counts inside a modal <${tag}>, and not behind it`, async () => {
      const stage = await mount(`<div data-cleat-busy><${tag} label="Ask"><p></p></${tag}></div>`);
      const dialog = stage.firstElementChild;
      const ready = whenReady();
      dialog.showModal();
      await ready;
      expect(busyElement()).to.be.null;
      dialog.querySelector('p').toggleAttribute('data-cleat-busy');
      expect(busyElement()).to.equal(dialog.querySelector('p'));
    });
  }
});

describe('trackRequests', () => {
  const realFetch = window.fetch;
  let stop: () => void;
  afterEach(() => {
    stop();
    window.fetch = realFetch;
  });

  const READS = {
    text: (response: Response) => response.text(),
    'a clone': (response: Response) => response.clone().blob(),
    'a reader': async ({ body }: Response) => {
      const reader = body.getReader();
      while (!(await reader.read()).done);
    },
    'another response': ({ body }: Response) => new Response(body).text(),
    'a half of its stream': ({ body }: Response) => body.tee()[0].pipeTo(new WritableStream()),
    'a pipe': ({ body }: Response) =>
      body.pipeThrough(new TextDecoderStream()).pipeTo(new WritableStream()),
  };
  for (const [name, read] of Object.entries(READS)) {
    it(`lasts until a body has been read by ${name}, and used`, async () => {
      let body: ReadableStreamDefaultController;
      window.fetch = async () => new Response(new ReadableStream({ start: (it) => (body = it) }));
      stop = trackRequests();
      let isUsed = false;
      fetch('/slow')
        .then(read)
        .then(() => (isUsed = true));
      await severalTasks();
      expect(isMarked()).to.be.true;
      body.close();
      await whenReady();
      expect(isUsed).to.be.true;
    });
  }

  it('lasts while a body is arriving that nobody reads yet, and ends if that is cancelled', async () => {
    let isCancelled = false;
    const cancel = () => void (isCancelled = true);
    window.fetch = async () => new Response(new ReadableStream({ cancel }));
    stop = trackRequests();
    const response = await fetch('/slow');
    await severalTasks();
    expect(isMarked()).to.be.true;
    await response.body.cancel();
    await whenReady();
    expect(isCancelled).to.be.true;
  });

  it('ends for a body that nobody reads, and for a request that fails', async () => {
    stop = trackRequests();
    const aborted = fetch(echoUrl('b'), { signal: AbortSignal.abort() }).catch(({ name }) => name);
    fetch(echoUrl('a'));
    expect(isMarked()).to.be.true;
    await whenReady();
    expect(await aborted).to.equal('AbortError');
  });

  it('follows an XMLHttpRequest that is sent again from its own listener', async () => {
    stop = trackRequests();
    const answers: string[] = [];
    const xhr = new XMLHttpRequest();
    const load = (text: string): void => {
      xhr.open('GET', echoUrl(text));
      xhr.send();
    };
    xhr.onload = () => answers.push(xhr.responseText) === 1 && load('two');
    load('dropped');
    load('one');
    await whenReady();
    expect(answers).to.eql(['one', 'two']);
  });

  it('still counts while a modal dialog is open', async () => {
    window.fetch = () => new Promise(() => {});
    stop = trackRequests();
    (await mount('<dialog></dialog>')).showModal();
    fetch('/slow');
    expect(busyElement()).to.equal(document.documentElement);
  });

  it('leaves out what it is told to ignore, and can be undone', () => {
    const stub = (window.fetch = () => new Promise(() => {}));
    stop = trackRequests({ ignore: ['/poll', /events$/] });
    fetch('/poll?since=1');
    fetch(new Request('/events'));
    expect(isMarked()).to.be.false;
    fetch(new URL('/rows', location.href));
    expect(isMarked()).to.be.true;
    stop();
    expect([isMarked(), window.fetch]).to.eql([false, stub]);
  });
});
