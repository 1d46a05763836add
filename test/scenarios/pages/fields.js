document.querySelector('#show').addEventListener('click', () => {
  const entries = [...new FormData(document.forms[0])];
  const pairs = entries.map(([name, value]) => `${name}=${JSON.stringify(value.name ?? value)}`);
  document.querySelector('output').value = pairs.join(' ');
});
