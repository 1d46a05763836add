import { isPartsContainer } from '../element/light-parts.js';
import { isPart } from './fields.js';

const holdsContent = (node: Node): boolean =>
  node instanceof Element && !isPartsContainer(node) && !node.hasAttribute('data-cleat-mark');

/**
 * Whether a mutation may affect fields or pages. A tree that scrolls or a changed text does not.
 */
export function isContentChange(record: MutationRecord): boolean {
  const { type, target, attributeName, addedNodes, removedNodes } = record;
  if (attributeName === 'active' || isPart(target as Element)) return false;
  return type === 'attributes' || [...addedNodes, ...removedNodes].some(holdsContent);
}
