// This stands in for your server. It checks the version, and answers a key that it knows as before.
const record = { version: 1, customer: 'Example Boatyard' };
const answered = new Map();

function save(sent, key, trouble) {
  if (trouble === 'signed-out')
    return new Response(null, { status: 401, headers: { location: location.href } });
  if (answered.has(key)) return Response.json(answered.get(key));
  if (trouble === 'refused')
    return Response.json({ customer: ['This account is closed.'] }, { status: 422 });
  if (trouble === 'conflict')
    Object.assign(record, { version: record.version + 1, customer: `Marina ${record.version}` });
  if (sent.has('version') && Number(sent.get('version')) !== record.version)
    return Response.json({ current: record }, { status: 409 });

  Object.assign(record, { version: record.version + 1, customer: sent.get('customer') });
  answered.set(key, { values: { version: record.version } });
  if (trouble === 'lost') throw new TypeError('The connection was cut.');
  return Response.json(answered.get(key));
}

const realFetch = window.fetch;
window.fetch = async (url, request) => {
  if (!String(url).includes('/invoices')) return realFetch(url, request);
  if (request.method !== 'POST') return new Response();
  const choice = document.querySelector('#trouble');
  const trouble = choice?.value;
  if (choice) choice.value = 'none';
  if (trouble === 'silent')
    await new Promise(
      (_, reject) => (request.signal.onabort = () => reject(request.signal.reason)),
    );
  return save(request.body, request.headers.get('idempotency-key'), trouble);
};
