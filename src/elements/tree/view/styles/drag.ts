import { css } from 'lit';

export const dragStyles = css`
  :is(cleat-tree, cleat-table) {
    & :where(.cleat-tree-drag-handle) {
      margin-inline-start: auto;
      cursor: grab;
      touch-action: none;

      &::before {
        width: 12px;
        height: 6px;
        border-block: 1.5px solid;
      }
    }
    & :where(.cleat-tree-drop-marker) {
      position: absolute;
      inset-inline: calc(var(--_inset) + 8px) 0;
      margin-top: -2px;
      border-top: 2px solid var(--_accent);
      pointer-events: none;
    }
    & :where([data-drag='target']) {
      outline: 2px solid var(--_accent);
      outline-offset: -2px;
    }
    & :where([data-dragging], [data-dragging] *) {
      cursor: grabbing;
    }
  }
  :is(cleat-tree, cleat-table):where(:not([unstyled])) {
    @media (hover: hover) {
      & :where(.cleat-tree-row:not(:hover, :focus-within) .cleat-tree-drag-handle) {
        color: var(--_border);
      }
    }
  }
`;
