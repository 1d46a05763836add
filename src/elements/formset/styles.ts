import { css } from 'lit';

export const layoutStyles = css`
  slot[name='buttons'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--_gap);
    margin-top: calc(1.5 * var(--_gap));
  }
`;

/** A row may be outside the formset, by `for`, so its button inherits none of the host's tokens. */
export const formsetStyles = css`
  .cleat-formset-row[data-removed],
  [data-cleat-managed] {
    display: none !important;
  }

  cleat-formset:where(:not([unstyled])) :where(.cleat-formset-status) {
    color: var(--_muted);
  }

  button:where([data-cleat-supplied='styled']) {
    min-height: var(--cleat-control-height, 36px);
    padding: 0 10px;
    border: 0;
    border-radius: var(--cleat-radius, 6px);
    background: none;
    color: var(--cleat-danger, light-dark(#c4242f, #ff8a8a));
    font: inherit;
    font-weight: 500;

    &:where(:hover:enabled) {
      background: color-mix(in srgb, currentColor 8%, transparent);
      cursor: pointer;
    }
    &:where(:focus-visible) {
      outline: var(--cleat-focus-ring, 2px solid);
    }
    &:where(:disabled) {
      opacity: 0.5;
    }
  }
`;
