/** A copy of a template in a document where nothing loads or runs. */
export function inertCopy(template: HTMLTemplateElement): HTMLTemplateElement {
  const copy = template.content.ownerDocument.importNode(template, true);
  gatherContent(copy);
  return copy;
}

/** React and Vue put a template's children beside its `content`. */
function gatherContent(template: HTMLTemplateElement): void {
  template.content.append(...template.childNodes);
  for (const nested of template.content.querySelectorAll('template')) {
    if (nested.content) gatherContent(nested);
  }
}

/** A template as text, which tells whether two are the same. */
export const markupOf = (template: HTMLTemplateElement): string =>
  (template.hasChildNodes() ? inertCopy(template) : template).innerHTML;
