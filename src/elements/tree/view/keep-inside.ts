/** Keeps the `input` and `change` of the tree's own fields from an enclosing form or wizard. */
export function keepInside(event: Event): void {
  event.stopPropagation();
}
