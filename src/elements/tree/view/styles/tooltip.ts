import { css } from 'lit';

export const tooltipStyles = css`
  :is(cleat-tree, cleat-table) {
    & :where([data-part='anchor']) {
      position: absolute;
      inset: 0 0 auto;
    }
    & :where(.cleat-tree-tooltip) {
      position: absolute;
      z-index: 2;
      inset-inline: 8px;
      background: Canvas;
      white-space: pre-line;
      overflow-wrap: anywhere;
      pointer-events: none;
    }
  }
  :is(cleat-tree, cleat-table):where(:not([unstyled])) {
    & :where(.cleat-tree-tooltip) {
      padding: 6px 10px;
      border: 1px solid var(--_border);
      border-radius: var(--_radius);
      box-shadow: 0 2px 8px #0003;
      background: var(--_subtle);
      color: var(--_text);
      font-size: 0.9em;
    }
  }
`;
