/** Leaves the element with just `name` of the classes in `all`, or with none of them for `null`. */
export function setExclusiveClass(
  element: Element,
  name: string | null,
  all: Iterable<string>,
): void {
  element.classList.remove(...[...all].filter((other) => other !== name));
  if (name) element.classList.add(name);
}

/** Swaps class `a` for `b`, or `b` for `a`. An element with neither gets `a`. */
export function switchClass(element: Element, a: string, b: string): void {
  setExclusiveClass(element, element.classList.contains(a) ? b : a, [a, b]);
}
