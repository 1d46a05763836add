const ask = () => confirm('Remove?');
const askLater = () => new Promise((resolve) => setTimeout(resolve, 300)).then(ask);

addEventListener('cleat-before-remove', (event) => {
  if (event.target.id === 'later') event.waitUntil(askLater());
  else if (!ask()) event.preventDefault();
});
