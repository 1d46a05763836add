// What a real page has that differs from moment to moment: a clock, an id, a spinner and toasts.
const add = (parent, tag, properties) =>
  parent.appendChild(Object.assign(document.createElement(tag), properties));

const header = document.createElement('header');
document.body.prepend(header);
const [clock, visit, spinner] = ['clock', 'visit', 'spinner'].map((id) => add(header, 'p', { id }));

function tick() {
  clock.textContent = new Date().toLocaleTimeString('en');
  setTimeout(tick, 1000);
}
tick();
visit.textContent = `Visit ${Math.random().toString(36).slice(2, 8)}`;
let turn = 0;
spinner.textContent = '|';
setInterval(() => (spinner.textContent = '|/-\\'[++turn % 4]), 120);

export function toast(textContent) {
  const element = add(document.body, 'p', { className: 'toast', textContent });
  setTimeout(() => element.remove(), 700 + Math.random() * 600);
}

toast('Welcome back');
