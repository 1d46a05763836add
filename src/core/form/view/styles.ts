import { css, unsafeCSS } from 'lit';
import { FORM_HOST } from '../../hooks/roles.js';

const HOST = unsafeCSS(FORM_HOST);

/** What a false condition hides, and the look of the parts that every form has. */
export const formStyles = css`
  [data-cleat-unmet] {
    display: none !important;
  }

  ${HOST}:where(:not([unstyled])) {
    & span:where([data-cleat-mark]) {
      display: block;
      /* In a grid it takes a line of its own, or it would push every later cell along. */
      grid-column: 1 / -1;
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

  ${HOST}:where(:not([unstyled])) > :where([data-cleat-parts]) {
    & :where([data-cleat-notice]) {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: var(--_gap);
      margin-bottom: calc(2 * var(--_gap));
      padding: 12px 14px;
      border: 1px solid var(--_border);
      border-inline-start: 3px solid var(--_accent);
      border-radius: var(--_radius);
      background: var(--_subtle);
      overflow-wrap: anywhere;

      & > :where(p, ul) {
        flex: 1 1 100%;
        margin: 0;
      }
      & > :where(p:first-child:nth-last-child(2)) {
        flex-basis: 14em;
      }
      & > :where(div) {
        display: flex;
        flex-wrap: wrap;
        gap: var(--_gap);
      }
    }

    & :where([data-cleat-summary]) {
      margin-bottom: calc(2 * var(--_gap));
      padding: 12px 14px;
      border: 2px solid var(--_danger);
      border-radius: var(--_radius);
      overflow-wrap: anywhere;

      &:where(:focus-visible) {
        outline: var(--_focus-ring);
        outline-offset: 2px;
      }
      & > :where(h2) {
        margin: 0;
        font: inherit;
        font-weight: 600;
      }
      & > :where(ul) {
        display: grid;
        gap: 4px;
        margin: 6px 0 0;
        padding: 0;
        list-style: none;
      }
    }
    & :where([data-cleat-summary]) a {
      display: inline-block;
      min-height: 24px;
      color: var(--_danger);
      text-decoration: underline;
      white-space: pre-line;
    }

    & :where([data-cleat-status]:not(:empty)) {
      display: block;
      margin-block: var(--_gap);
      color: var(--_muted);
    }
    & :where([data-cleat-actions]) {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: calc(2 * var(--_gap));

      & > :where(a) {
        color: var(--_accent);
      }
    }
  }

  ${HOST}:where([data-cleat-locked]) {
    cursor: progress;
  }

  @keyframes cleat-busy {
    to {
      rotate: 1turn;
    }
  }
`;
