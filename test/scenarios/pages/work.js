// The application's own work, which Cleat does not start.
const tree = document.querySelector('cleat-tree');
const output = document.querySelector('output');
const slowly = () => new Promise((resolve) => setTimeout(resolve, 300));
const never = new Promise(() => {});

/** Enough requests, one after another, to outlast a command that does not wait for them. */
async function loadOften(load) {
  for (let count = 0; count < 30; count++) await load(`children.json?${count}`);
}

function loadByXhr(url) {
  const xhr = new XMLHttpRequest();
  xhr.open('GET', url);
  xhr.send();
  return new Promise((resolve) => (xhr.onload = resolve));
}

const WORK = {
  promise() {
    tree.waitUntil(slowly().then(() => (output.value = 'promise')));
  },
  async mark() {
    output.toggleAttribute('data-cleat-busy', true);
    await slowly();
    output.value = 'mark';
    output.toggleAttribute('data-cleat-busy', false);
  },
  async fetch() {
    await loadOften(async (url) => (await fetch(url)).json());
    output.value = 'fetch';
  },
  async xhr() {
    await loadOften(loadByXhr);
    output.value = 'xhr';
  },
  'stuck-promise': () => tree.waitUntil(never),
  'stuck-mark': () => output.setAttribute('data-cleat-busy', 'saving'),
  'stuck-guard': () => tree.addEventListener('cleat-before-remove', (it) => it.waitUntil(never)),
};
for (const [id, work] of Object.entries(WORK)) {
  document.getElementById(id).addEventListener('click', work);
}
