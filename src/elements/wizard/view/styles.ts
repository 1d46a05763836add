import { css } from 'lit';

export const layoutStyles = css`
  slot[name='buttons'] {
    display: flex;
    /* From the end, so that Cancel wraps first, and Back stays beside Next. */
    flex-flow: row-reverse wrap;
    gap: var(--_gap);
    margin-top: calc(3 * var(--_gap));
  }
  :host(:not([unstyled])) slot[name='buttons'] {
    padding-top: calc(2 * var(--_gap));
    border-top: 1px solid var(--_border);
  }
`;

export const wizardStyles = css`
  cleat-wizard:not([defer-hydration]) cleat-wizard-page:not([active], [data-cleat-probed]) {
    display: none !important;
  }

  cleat-wizard > :where([slot='buttons']) > button {
    &:where(.cleat-wizard-next, .cleat-wizard-finish) {
      order: -3;
    }
    &:where(.cleat-wizard-return) {
      order: -2;
    }
    &:where(.cleat-wizard-back) {
      order: -1;
    }
  }

  cleat-wizard:where(:not([unstyled])) cleat-wizard-page:focus {
    outline: none;
  }

  cleat-wizard:where(:not([unstyled])) > :where([data-cleat-parts]) {
    & :where([data-cleat-header]) {
      container-type: inline-size;
      margin-bottom: calc(3 * var(--_gap));
      scroll-margin-top: calc(2 * var(--_gap));
    }

    & ol:where(.cleat-wizard-steps) {
      display: flex;
      flex-wrap: wrap;
      gap: var(--_gap);
      margin: 0;
      padding: 0;
      list-style: none;
      counter-reset: step;

      & > :where(li) {
        display: flex;
        align-items: center;
        gap: inherit;
        margin: 0;
        counter-increment: step;
      }
    }

    & button:where(.cleat-wizard-step) {
      --_line: var(--_border);
      --_disc: transparent;
      --_sign: var(--_muted);
      position: relative;
      display: flex;
      align-items: center;
      gap: 8px;
      margin: 0;
      padding: 0;
      border: 0;
      border-radius: var(--_radius);
      background: none;
      color: var(--_muted);
      font: inherit;
      font-weight: 500;
      text-align: start;
      overflow-wrap: anywhere;
      cursor: pointer;

      &:where(:hover, [data-done], [aria-current]) {
        color: var(--_text);
      }
      &:where([data-done], [aria-current]) {
        --_line: var(--_accent);
        --_disc: var(--_selected);
        --_sign: var(--_accent);
      }
      &:where([data-invalid]) {
        --_line: var(--_danger);
        --_sign: var(--_danger);
        color: var(--_danger);
      }
      &:where([aria-current]) {
        --_disc: var(--_line);
        --_sign: var(--_on-accent);
      }
      &:where(:focus-visible) {
        outline: var(--_focus-ring);
        outline-offset: 3px;
      }
      @media (forced-colors: active) {
        &:where([aria-current]) {
          --_line: Highlight;
          --_sign: HighlightText;
        }
        &:where([aria-current])::before {
          forced-color-adjust: none;
        }
      }
    }

    @container (width >= 28em) {
      & :where(.cleat-wizard-progress) {
        position: absolute;
        width: 1px;
        height: 1px;
        overflow: hidden;
        clip-path: inset(50%);
      }
      & :where(.cleat-wizard-steps > :not(:last-child)) {
        flex: auto;

        &::after {
          content: '';
          flex: 1 0 8px;
          border-top: 1px solid var(--_border);
        }
        &:has([data-done])::after {
          border-color: var(--_accent);
        }
      }
      & :where(.cleat-wizard-step) {
        &::before {
          content: counter(step);
          flex: none;
          width: 26px;
          border: 1px solid var(--_line);
          border-radius: 50%;
          background: var(--_disc);
          color: var(--_sign);
          font-size: 13px;
          font-weight: 600;
          line-height: 26px;
          text-align: center;
          box-sizing: content-box;
        }
        &:where([data-invalid])::before {
          content: '!';
        }
        &:where([data-done])::before {
          content: '';
          height: 26px;
        }
        &:where([data-done])::after {
          content: '';
          position: absolute;
          inset-inline-start: 11px;
          box-sizing: border-box;
          width: 6px;
          height: 11px;
          margin-top: -2px;
          border: solid var(--_sign);
          border-width: 0 2px 2px 0;
          rotate: 45deg;
        }
      }
    }

    @container (width < 28em) {
      & :where(.cleat-wizard-progress) > * {
        display: block;
        font-weight: 600;

        &:first-child {
          color: var(--_muted);
          font-size: 0.875em;
          font-weight: 400;
        }
      }
      & ol:where(.cleat-wizard-steps) {
        gap: 0 4px;

        & > :where(li) {
          flex: 1 0 24px;
        }
      }
      & button:where(.cleat-wizard-step) {
        flex: 1;
        gap: 0;
        height: 24px;
        font-size: 0;

        &::before {
          content: '';
          flex: 1;
          border: 2px solid var(--_line);
          border-radius: 2px;
        }
      }
    }

    & button:where(.cleat-wizard-cancel) {
      margin-inline-end: auto;
    }
  }
`;

export const reviewStyles = css`
  cleat-wizard:where(:not([unstyled])) :where(cleat-wizard-review:not([unstyled])) {
    & :where([role='group']) {
      margin-block: calc(1.5 * var(--_gap));
      border: 1px solid var(--_border);
      border-radius: var(--_radius);

      & > :where(div) {
        display: flex;
        align-items: center;
        justify-content: space-between;
        gap: var(--_gap);
        padding: 6px 14px;
        border-radius: var(--_radius) var(--_radius) 0 0;
        background: var(--_subtle);
      }
    }
    & b {
      font-weight: 600;
    }
    & dl {
      margin: 0;
    }
    & :where(.cleat-wizard-review-row) {
      display: flex;
      flex-wrap: wrap;
      gap: 0 16px;
      padding: 8px 14px;
      border-top: 1px solid var(--_border);
      overflow-wrap: anywhere;
    }
    & dt {
      flex: 1 1 8em;
      color: var(--_muted);
      font-weight: inherit;
    }
    & dd {
      flex: 2 1 12em;
      margin: 0;
      white-space: pre-line;

      &:where([data-empty]) {
        color: var(--_muted);
        font-style: italic;
      }
    }
    & button:where(.cleat-wizard-review-change) {
      flex: none;
      padding: 2px 0;
      border: 0;
      border-radius: 2px;
      background: none;
      color: var(--_accent);
      font: inherit;
      font-weight: 500;
      cursor: pointer;

      &:where(:hover) {
        text-decoration: underline;
      }
      &:where(:focus-visible) {
        outline: var(--_focus-ring);
        outline-offset: 2px;
      }
    }
  }
`;
