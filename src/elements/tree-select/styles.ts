import { css } from 'lit';

/** What the field needs to work, which `unstyled` keeps. */
export const layoutStyles = css`
  cleat-tree-select {
    & :where([data-part='field']) {
      display: block;
    }
    & :where(.cleat-tree-select-control, .cleat-tree-select-chip) {
      box-sizing: border-box;
      display: flex;
      align-items: center;
      min-width: 0;
    }
    & :where([data-part='choices']) {
      display: flex;
      flex: 1;
      flex-wrap: wrap;
      align-items: center;
      min-width: 0;
      max-height: calc(3 * var(--_control-height) - 8px);
      overflow: hidden auto;
    }
    & input:where(.cleat-tree-select-input) {
      flex: 1 1 3em;
      min-width: 0;
      /* So that the field can be as narrow as a table's cell needs. */
      width: 100%;
      text-overflow: ellipsis;

      &:where(.cleat-tree-select-chip ~ *) {
        width: 3em;
      }
      /* Nobody can type there, so it needs no line of its own. */
      &:where(.cleat-tree-select-chip ~ :disabled) {
        flex-basis: 0;
      }
    }
    & :where(.cleat-tree-select-chip > span) {
      min-width: 0;
      overflow: clip;
      text-overflow: ellipsis;
      white-space: nowrap;
      unicode-bidi: plaintext;
    }
    & :where(.cleat-tree-select-chip-remove, .cleat-tree-select-clear, .cleat-tree-select-toggle) {
      display: grid;
      flex: none;
      place-content: center;

      & > svg {
        width: 16px;
        height: 16px;
        fill: none;
        stroke: currentColor;
        stroke-linecap: round;
        stroke-linejoin: round;
        stroke-width: 1.5;
      }
    }
    & :where(.cleat-tree-select-popup) {
      --cleat-tree-max-height: var(--cleat-tree-select-max-height, 304px);
      box-sizing: border-box;
      min-width: min(16em, 100vw - 16px);
      overflow: hidden;

      &:where(:popover-open) {
        display: flex;
        flex-direction: column;
      }
      & > cleat-tree {
        min-height: 0;
      }
      & :where(.cleat-tree-viewport) {
        overscroll-behavior: contain;
      }
      & :where([data-active]) {
        outline: 1px dotted;
        outline-offset: -1px;
      }
    }
    /* It is there for screen readers. */
    & :where(.cleat-tree-status) {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }
`;

export const lookStyles = css`
  cleat-tree-select:where(:not([unstyled])) {
    & :where(.cleat-tree-select-control) {
      min-height: var(--_control-height);
      padding-inline-end: 4px;
      /* An edge that is all there is to a field needs a contrast of 3 to 1. */
      border: 1px solid color-mix(in srgb, var(--_muted) 65%, var(--_border));
      border-radius: var(--_radius);
      background: var(--_surface);
      color: var(--_text);
      font-weight: 400;
      cursor: text;

      &:where(:focus-within) {
        outline: var(--_focus-ring);
        outline-offset: -1px;
      }
      &:where(:has([aria-invalid='true'])) {
        border-color: var(--_danger);
        outline-color: var(--_danger);
      }
      &:where(:has(input:disabled)) {
        background: var(--_subtle);
        color: var(--_muted);
        cursor: not-allowed;
      }
    }
    & :where([data-part='choices']) {
      gap: 4px;
      padding: 4px;
      scrollbar-width: thin;
    }
    & input:where(.cleat-tree-select-input) {
      box-sizing: border-box;
      height: calc(var(--_control-height) - 10px);
      margin: 0;
      padding: 0 6px;
      border: 0;
      border-radius: 0;
      outline: 0;
      background: none;
      color: inherit;
      font: inherit;
      cursor: inherit;

      &::placeholder {
        color: var(--_muted);
      }
    }
    & :where(.cleat-tree-select-chip, .cleat-tree-select-more) {
      padding-inline: 8px;
      font-size: 0.9em;
    }
    & :where(.cleat-tree-select-chip) {
      height: calc(var(--_control-height) - 10px);
      border: 1px solid var(--_border);
      border-radius: calc(var(--_radius) - 2px);
      background: var(--_subtle);
      cursor: default;

      &:where(:has(button)) {
        padding-inline-end: 0;
      }
    }
    & :where(.cleat-tree-select-more) {
      color: var(--_muted);
    }
    & button:where(.cleat-tree-select-chip-remove, .cleat-tree-select-clear),
    & span:where(.cleat-tree-select-toggle) {
      width: 24px;
      height: 24px;
      margin: 0;
      padding: 0;
      border: 0;
      border-radius: calc(var(--_radius) - 2px);
      background: none;
      color: var(--_muted);
      font: inherit;
    }
    &:where(:enabled)
      :is(button, span):where(
        .cleat-tree-select-chip-remove,
        .cleat-tree-select-clear,
        .cleat-tree-select-toggle
      ) {
      cursor: pointer;

      &:where(:hover) {
        background: var(--_hover);
        color: var(--_text);
      }
    }
    &:where(:has(input[aria-expanded='true'])) :where(.cleat-tree-select-toggle > svg) {
      rotate: 180deg;
    }
    & span:where(.cleat-tree-select-popup) {
      padding: 4px;
      border: 1px solid var(--_border);
      border-radius: calc(var(--_radius) + 2px);
      box-shadow: 0 8px 24px light-dark(#1d232b29, #0009);
      background: var(--_surface);
      color: var(--_text);
      font-weight: 400;
      text-align: start;
      cursor: default;

      & :where([data-part='frame']) {
        border: 0;
        border-radius: 0;
      }
      & :where(.cleat-tree-row) {
        border-radius: calc(var(--_radius) - 2px);
      }
      & :where([data-active]) {
        outline: var(--_focus-ring);
        outline-offset: -2px;
      }
    }
    @media (forced-colors: active) {
      & :where(.cleat-tree-select-control:has(input:disabled)) {
        border-color: GrayText;
        color: GrayText;
      }
    }
  }
`;
