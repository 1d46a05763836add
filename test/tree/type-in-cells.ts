// Editing cells as a person does. Nothing here waits for a server.
import { press, textOf } from '../support/mount.js';
import { pause } from './mount-server.js';
import { partOf, rowOf } from './mount-tree.js';

export const cellOf = (tree, id, key) => rowOf(tree, id).querySelector(`[data-column=${key}]`);
export const editorOf = (tree) => partOf(tree, 'editor');

/** What a cell shows, in its field if that is open. */
export function shownIn(tree, id, key) {
  const cell = cellOf(tree, id, key);
  return editorOf(cell)?.value ?? textOf(cell);
}

export async function openCell(tree, id, key) {
  cellOf(tree, id, key).dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
  await pause();
}

/** Opens a cell, replaces its text and presses a key, unless that is `null`. */
export async function typeIn(tree, id, key, text, then = 'Enter') {
  await openCell(tree, id, key);
  editorOf(cellOf(tree, id, key)).value = text;
  if (then) await hit(then);
}

export async function hit(key, modifiers) {
  press(key, modifiers);
  await pause();
}

export async function choose(tree, part) {
  partOf(tree, part).click();
  await tree.whenReady();
}

/** Whether leaving the page would ask first. */
export const asksBeforeLeaving = () =>
  !dispatchEvent(new Event('beforeunload', { cancelable: true }));
