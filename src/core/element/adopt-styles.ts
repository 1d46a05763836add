import { supportsAdoptingStyleSheets, type CSSResult } from 'lit';

/** Adopts sheets into the document or shadow root that a node is in, each once. */
export function adoptStyles(node: Node, styles: readonly CSSResult[]): void {
  const root = node.getRootNode() as Document | ShadowRoot;
  // A constructed sheet belongs to the document that made it.
  if (!node.isConnected || node.ownerDocument !== document || !supportsAdoptingStyleSheets) return;
  const missing = styles
    .map((style) => style.styleSheet!)
    .filter((sheet) => !root.adoptedStyleSheets.includes(sheet));
  if (missing.length > 0) root.adoptedStyleSheets = [...root.adoptedStyleSheets, ...missing];
}
