import { css } from 'lit';

export const vacantRowStyles = css`
  :is(cleat-tree, cleat-table) {
    & :where([data-part='wide']) {
      grid-column: 1 / -1;
      /* A table may be much wider than the screen. */
      max-width: min(40em, 84vw);
    }
    & button:where(.cleat-tree-level-up)::before {
      content: '↰';
    }
    & button:where(.cleat-tree-level-up:dir(rtl))::before {
      content: '↱';
    }
    & :where(.cleat-tree-empty .cleat-tree-retry) {
      justify-self: center;
      pointer-events: auto;
    }
  }
  :is(cleat-tree, cleat-table):where(:not([unstyled])) {
    & :where([data-part='bar']) {
      width: 60%;
      max-width: 14em;
      height: 10px;
      margin-inline: 4px;
      border-radius: 5px;
      background: var(--_hover);
    }
    & button:where(.cleat-tree-level-up) {
      margin-inline-start: 4px;
    }
  }
`;
