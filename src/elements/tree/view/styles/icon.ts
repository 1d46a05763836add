import { css } from 'lit';

export const iconStyles = css`
  :is(cleat-tree, cleat-table) {
    & :where(.cleat-tree-icon, [data-part='picture']) {
      display: block;
      flex: none;
      width: 16px;
      height: 16px;
      object-fit: contain;
    }
    & :where([data-outline]) {
      fill: none;
      stroke: currentColor;
      stroke-width: 1.25;
      stroke-linejoin: round;
    }
  }
  :is(cleat-tree, cleat-table):where(:not([unstyled])) {
    & :where(.cleat-tree-icon) {
      margin-inline: 2px;
    }
  }
`;
