import { css } from 'lit';

export const headingStyles = css`
  :is(cleat-tree, cleat-table):where(:not([unstyled])) {
    & :where([data-part='head']) {
      box-shadow: inset 0 -1px var(--_border);
      background: var(--_subtle);
      color: var(--_muted);
    }
    /* The font size is not set on the row, where it would change column widths that are in em. */
    & :where(.cleat-tree-header) {
      font-size: 0.9em;
      font-weight: 600;
    }
    & :where(.cleat-tree-header[tabindex]) {
      cursor: pointer;
    }
    & :where(.cleat-tree-header:is([tabindex]:hover, [aria-sort])) {
      color: var(--_text);
    }
    & :where(.cleat-tree-header[aria-sort])::after {
      content: '';
      display: inline-block;
      width: 9px;
      height: 6px;
      margin-inline-start: 6px;
      background: currentColor;
      forced-color-adjust: none;
      vertical-align: 1px;
      clip-path: polygon(50% 0, 100% 100%, 0 100%);
    }
    & :where(.cleat-tree-header[aria-sort='descending'])::after {
      rotate: 180deg;
    }
  }
`;
