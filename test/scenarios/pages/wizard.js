import './name-message.js';

addEventListener('cleat-cancel', () => (document.querySelector('output').value = 'cancelled'));
