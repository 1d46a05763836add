import { itemsFromPaths, UserError } from 'cleat-ui';
import { findRemoved } from './find-removed.js';
import { removalsThatApply } from './removals-that-apply.js';

/** The review shows this many entries. The download has them all. */
const SHOWN = 500;

const textOf = (file) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.onerror = () => reject(reader.error);
    reader.readAsText(file);
  });

/** A name with a lost letter would put the wrong path in the list. Windows allows no `?` in a name. */
function refuseLostLetters(listing) {
  const lost = listing.search(/\uFFFD|^[a-z]:\\.*\?/im);
  if (lost < 0) return listing;
  const line = listing.slice(0, lost).split(/\n\0?|\0/).length;
  throw new UserError(
    `Line ${line} has lost a letter, perhaps to a Windows code page. Save the listing as UTF-8. On Windows, run "chcp 65001" and list the files again.`,
    { field: 'file' },
  );
}

async function readListing({ source, paste, file }, sampleUrl) {
  if (source === 'paste') return paste;
  if (source === 'file') {
    if (!file) throw new UserError('Choose a file first.', { field: 'file' });
    return refuseLostLetters(await textOf(file));
  }
  const response = await fetch(sampleUrl);
  if (!response.ok) throw new UserError(`Could not load ${sampleUrl} (${response.status}).`);
  return response.text();
}

function parseListing(listing, field) {
  let items;
  try {
    items = itemsFromPaths(listing);
  } catch (error) {
    throw new UserError(error.message, { field });
  }
  if (items.length === 0) throw new UserError('This listing has no paths in it.', { field });
  // A listing often has one folder at the top, which is no use closed.
  for (let level = items; level?.length === 1; level = level[0].children) level[0].expanded = true;
  return items;
}

/** Quotes a path as Git does if it has a line end in it, so that it cannot be read as two paths. */
function asLine(path) {
  const escape = (mark) => `\\${{ '\n': 'n', '\r': 'r' }[mark] ?? mark}`;
  const escaped = path.replace(/[\n\r"\\]/g, escape);
  return escaped === path ? `${path}\n` : `"${escaped}"\n`;
}

function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: 'text/plain' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

/** Brings the markup under `root` to life. `sampleUrl` is the listing that it offers first. */
export function startCleanUp(root, sampleUrl) {
  const wizard = root.querySelector('cleat-wizard');
  const tree = root.querySelector('cleat-tree');
  let listingInTree;
  let removed;
  const isRemoved = (id) => tree.getItem(id) === undefined;

  async function openListing() {
    const { values } = wizard;
    const listing = await readListing(values, sampleUrl);
    // Going back and forth with the same listing keeps the history too.
    if (listing === listingInTree) return;
    const items = parseListing(listing, values.source);
    const stillRemoved = removalsThatApply(tree.items ?? [], isRemoved, items);
    tree.items = items;
    tree.clearHistory();
    listingInTree = listing;
    if (stillRemoved.length > 0) await tree.removeItems(stillRemoved);
  }

  function showReview() {
    removed = findRemoved(tree.items, isRemoved);
    const { entries, files, folders } = removed;
    if (entries.length === 0)
      throw new UserError('Select a file or a folder, and remove it first.');
    root.querySelector('h2 cleat-message').values = { files, folders };
    root.querySelector('cleat-repeat').items = entries.slice(0, SHOWN);
    root.querySelector('.more').hidden = entries.length <= SHOWN;
    root.querySelector('.more cleat-message').count = Math.max(0, entries.length - SHOWN);
  }

  async function prepare({ from, to }) {
    if (from === 'listing') await openListing();
    if (to === 'review') showReview();
  }

  wizard.addEventListener('cleat-before-page-change', (event) => {
    if (event.detail.direction === 'forward') event.waitUntil(prepare(event.detail));
  });
  wizard.addEventListener('cleat-finish', () => {
    download('removed.txt', removed.entries.map(({ path }) => asLine(path)).join(''));
  });
}
