import { css, unsafeCSS } from 'lit';
import { PAGED_HOST } from '../../core/hooks/roles.js';

export const layoutStyles = css`
  :host {
    display: contents;
  }
  dialog {
    box-sizing: border-box;
    width: var(--cleat-dialog-width, var(--_dialog-width, 28em));
    max-width: calc(100% - 24px);
    max-height: calc(100% - 24px);
    padding: 0;
    outline: none;
    overscroll-behavior: contain;
  }
  div {
    padding: calc(3 * var(--_gap));
  }
  slot[name='buttons'] {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: var(--_gap);
  }
  :host(:not([unstyled])) dialog {
    border: 1px solid var(--_border);
    border-radius: calc(2 * var(--_radius));
    background: var(--_surface);
    color: var(--_text);
    box-shadow: 0 16px 48px #0003;
  }
  :host(:not([unstyled])) dialog::backdrop {
    background: var(--cleat-dialog-backdrop, #0a101880);
  }
`;

export const dialogStyles = css`
  cleat-dialog {
    --_dialog-width: 28em;
  }
  cleat-dialog:has(${unsafeCSS(PAGED_HOST)}) {
    --_dialog-width: 42em;
  }

  cleat-dialog:where(:not([unstyled])) {
    & h2:where(.cleat-dialog-title) {
      margin: 0 0 calc(1.5 * var(--_gap));
      font-size: 1.2em;
      font-weight: 600;
      line-height: 1.3;
      overflow-wrap: anywhere;
    }
    & p:where(.cleat-dialog-message) {
      margin: 0;
      white-space: pre-line;
      overflow-wrap: anywhere;
    }
    & :where([data-cleat-parts]) > button:where(.cleat-dialog-accept, .cleat-dialog-cancel) {
      min-width: 5em;
      margin-top: calc(3 * var(--_gap));
    }
  }
`;
