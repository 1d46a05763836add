import { css } from 'lit';

/** What a false condition hides, and the look of a field's message, and of a button whose action is being waited for. */
export const formStyles = css`
  [data-cleat-unmet] {
    display: none !important;
  }

  :is(cleat-wizard, cleat-dialog):where(:not([unstyled])) {
    & span:where([data-cleat-mark]) {
      display: block;
      margin-block: 4px var(--_gap);
      color: var(--_danger);
      font-size: 0.875em;
      white-space: pre-line;
      overflow-wrap: anywhere;
    }

    & :where([data-cleat-button][aria-busy])::before {
      content: '';
      width: 10px;
      height: 10px;
      border: 2px dotted;
      border-radius: 50%;

      @media (prefers-reduced-motion: no-preference) {
        border-style: solid;
        border-top-color: transparent;
        animation: cleat-busy 0.8s linear infinite;
      }
    }
  }

  @keyframes cleat-busy {
    to {
      rotate: 1turn;
    }
  }
`;
