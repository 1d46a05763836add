import { useEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { toast } from './noise.js';
import { ask, has } from './transports.js';

/** Loads names whenever the address changes. */
function useNames(url, fault) {
  const [state, setState] = useState({ names: [] });
  useEffect(() => {
    let isCurrent = true;
    const set = (next) => (isCurrent || has(fault)) && setState(next);
    if (url) {
      setState(({ names }) => ({ names, isLoading: true }));
      ask('GET', url).then(set, () => set({ names: [], hasFailed: true }));
    }
    return () => void (isCurrent = false);
  }, [url, fault]);
  return state;
}

function Search() {
  const [query, setQuery] = useState('');
  const { names, hasFailed } = useNames(query && `/api/search?q=${query}`, 'stale search result');
  return (
    <>
      <input id="query" value={query} onChange={({ target }) => setQuery(target.value)} />
      <ul id="results">
        {names.map((name) => (
          <li key={name}>{name}</li>
        ))}
      </ul>
      <p id="status">{hasFailed && 'The search failed.'}</p>
    </>
  );
}

function Cities() {
  const [country, setCountry] = useState('');
  const { names, isLoading, hasFailed } = useNames(
    country && `/api/cities?country=${country}`,
    'dependent select',
  );
  return (
    <>
      <select id="country" value={country} onChange={({ target }) => setCountry(target.value)}>
        {['', 'France', 'Italy'].map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <select id="city" disabled={isLoading}>
        {names.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <p id="status">{hasFailed && 'Could not load the cities.'}</p>
    </>
  );
}

function Order() {
  const [item, setItem] = useState('');
  const [status, setStatus] = useState('');
  const [isWaiting, setWaiting] = useState(false);
  const key = useRef(crypto.randomUUID());
  async function place(event) {
    event.preventDefault();
    if (isWaiting) key.current = crypto.randomUUID();
    setWaiting(true);
    const headers = has('retry without a key') ? {} : { 'Idempotency-Key': key.current };
    try {
      const { id } = await ask('POST', '/api/orders', { headers, fields: { item } });
      setItem('');
      setStatus(`Order ${id} placed`);
      toast('Thank you');
    } catch {
      if (has('form emptied on failure')) setItem('');
      setStatus('The order was not placed.');
    }
    setWaiting(false);
  }
  return (
    <form onSubmit={place}>
      <input id="item" value={item} onChange={({ target }) => setItem(target.value)} />
      <button id="place" disabled={isWaiting && !has('double order')}>
        Order
      </button>
      <p id="status">{status}</p>
    </form>
  );
}

function List() {
  const [state, setState] = useState({ items: [] });
  const [key] = useState(() => crypto.randomUUID());
  async function add() {
    const items = [...state.items, 'Tea'];
    setState({ items, isWaiting: true });
    const request = { headers: { 'Idempotency-Key': key }, fields: { item: 'Tea' } };
    await ask('POST', '/api/orders', request).then(
      () => setState({ items }),
      () => setState({ items: has('no rollback') ? items : state.items, hasFailed: true }),
    );
  }
  return (
    <>
      <button id="add" disabled={state.isWaiting} onClick={add}>
        Add tea
      </button>
      <ul id="basket">
        {state.items.map((name, at) => (
          <li key={at}>{name}</li>
        ))}
      </ul>
      <p id="status">{state.hasFailed && 'Could not add it.'}</p>
    </>
  );
}

const Application = { search: Search, cities: Cities, order: Order, list: List }[
  location.pathname.slice(1)
];
createRoot(document.querySelector('main')).render(<Application />);
