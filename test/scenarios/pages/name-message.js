// The browser's own message differs by engine and language.
const field = document.querySelector('[name=name]');
const check = () => field.setCustomValidity(field.value ? '' : 'Enter a name.');
field.addEventListener('input', check);
check();
