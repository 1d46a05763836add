import { css } from 'lit';

export const menuStyles = css`
  :is(cleat-tree, cleat-table) {
    & button:where(.cleat-tree-menu-item) {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: 16px;
      width: 100%;
    }
  }
  :is(cleat-tree, cleat-table):where(:not([unstyled])) {
    & :where([data-mark='menu']) {
      border-radius: var(--_radius);
      box-shadow: inset 0 0 0 1px var(--_accent);
    }
    & :where(.cleat-tree-menu) {
      box-sizing: border-box;
      min-width: 11em;
      padding: 4px;
      border: 1px solid var(--_border);
      border-radius: calc(var(--_radius) + 2px);
      box-shadow: 0 6px 20px #0003;
      background: var(--_surface);
      color: var(--_text);
      outline: none;
    }
    & button:where(.cleat-tree-menu-item) {
      min-height: 32px;
      padding: 0 10px;
      border: 0;
      border-radius: var(--_radius);
      background: none;
      color: inherit;
      font: inherit;
      text-align: start;

      &:where(:hover, :focus-visible) {
        background: var(--_hover);
      }
      &:where([aria-disabled]) {
        background: none;
        opacity: 0.5;
      }
      @media (pointer: coarse) {
        min-height: 44px;
      }
    }
  }
`;
