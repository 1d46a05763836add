import { css } from 'lit';

/**
 * For the shadow root. Each token is copied to a private property with its default, so a page may
 * set the token on any ancestor and the parts inherit the result.
 */
export const hostStyles = css`
  :host {
    --_accent: var(--cleat-accent, light-dark(#0b62d6, #6cabff));
    --_on-accent: var(--cleat-on-accent, light-dark(#fff, #0b1726));
    --_danger: var(--cleat-danger, light-dark(#c4242f, #ff8a8a));
    --_text: var(--cleat-text, light-dark(#1d232b, #e8ecf1));
    --_muted: var(--cleat-muted, light-dark(#57616d, #a5afbb));
    --_surface: var(--cleat-surface, light-dark(#fff, #171b21));
    --_subtle: var(--cleat-subtle, light-dark(#f5f7f9, #20262e));
    --_border: var(--cleat-border, light-dark(#d4dae1, #3a434e));
    --_hover: var(--cleat-hover, color-mix(in srgb, var(--_text) 6%, transparent));
    --_selected: var(--cleat-selected, color-mix(in srgb, var(--_accent) 14%, transparent));
    --_radius: var(--cleat-radius, 6px);
    --_gap: var(--cleat-gap, 8px);
    --_control-height: var(--cleat-control-height, 36px);
    --_focus-ring: var(--cleat-focus-ring, 2px solid var(--_accent));
    display: block;
  }
  :host([hidden]) {
    display: none !important;
  }
`;

/**
 * For the light DOM. Each rule has the specificity of one or two type selectors: enough to beat a
 * CSS reset, and less than any class of the page.
 */
export const sharedPartStyles = css`
  :where([data-cleat-parts]) {
    display: contents;
  }

  /* A guard that waits for the person's answer in a dialog is not stuck. */
  [data-blocked] > [data-cleat-parts] [data-cleat-waiting] {
    display: none !important;
  }

  :where(:not([unstyled]) > [data-cleat-parts]:not([slot='content'])) {
    & button:where([data-cleat-button]) {
      box-sizing: border-box;
      display: inline-flex;
      align-items: center;
      justify-content: center;
      gap: 6px;
      min-height: var(--_control-height);
      margin: 0;
      padding: 0 14px;
      border: 1px solid var(--_border);
      border-radius: var(--_radius);
      background: var(--_fill, var(--_surface));
      color: var(--_text);
      font: inherit;
      font-weight: 500;
      cursor: pointer;

      &:where([data-cleat-button='primary']) {
        --_fill: var(--_accent);
      }
      &:where([data-cleat-button='danger']) {
        --_fill: var(--_danger);
      }
      &:where([data-cleat-button='primary'], [data-cleat-button='danger']) {
        border-color: transparent;
        color: var(--_on-accent);
      }
      &:where(:hover:enabled) {
        background: color-mix(in srgb, var(--_fill, var(--_surface)) 92%, var(--_text));
      }
      &:where(:focus-visible) {
        outline: var(--_focus-ring);
        outline-offset: 2px;
      }
      &:where(:disabled, [aria-disabled='true']) {
        opacity: 0.5;
        cursor: default;
      }
    }

    & span:where([data-cleat-waiting]) {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: var(--_gap);
      margin-block: var(--_gap);
      padding: 6px;
      padding-inline-start: 12px;
      border-radius: var(--_radius);
      background: var(--_subtle);
      color: var(--_text);
    }

    & span:where([role='alert'][data-kind]) {
      display: block;
      margin-block: var(--_gap);
      padding: 8px 12px;
      border: 1px solid color-mix(in srgb, var(--_danger) 45%, transparent);
      border-radius: var(--_radius);
      background: color-mix(in srgb, var(--_danger) 8%, var(--_surface));
      color: var(--_danger);
      white-space: pre-line;
      overflow-wrap: anywhere;
    }
  }
`;
