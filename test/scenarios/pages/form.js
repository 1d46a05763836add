// Stands for a server that wants a name.
window.fetch = async (...args) => {
  const sent = await new Request(...args).formData();
  if (!sent.get('name')) return Response.json({ name: ['Enter a name.'] }, { status: 422 });
  document.querySelector('output').value = [...sent.values()].join();
  return Response.json({});
};
