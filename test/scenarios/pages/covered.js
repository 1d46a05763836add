document
  .querySelector('cleat-tree')
  .whenReady()
  .then(() => {
    document.querySelector('.cleat-tree-row').scrollIntoView();
  });
