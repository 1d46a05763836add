import { css } from 'lit';

export const resizeStyles = css`
  :is(cleat-tree, cleat-table) {
    & :where(.cleat-tree-header) {
      position: relative;
    }
    & :where(.cleat-tree-resize) {
      position: absolute;
      inset-block: 0;
      inset-inline-end: 0;
      width: 10px;
      cursor: col-resize;
      touch-action: none;

      @media (pointer: coarse) {
        width: 24px;
      }
    }
  }
  :is(cleat-tree, cleat-table):where(:not([unstyled])) {
    & :where(.cleat-tree-resize)::before {
      content: '';
      position: absolute;
      inset-block: 25%;
      inset-inline-end: 0;
      border-inline-end: 1px solid var(--_border);
    }
    & :where(.cleat-tree-resize:is(:hover, :active))::before {
      inset-block: 0;
      border-inline-end: 2px solid var(--_accent);
    }
  }
`;
