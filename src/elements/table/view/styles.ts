import { css } from 'lit';

/** What the table needs to work, which `unstyled` keeps. */
export const layoutStyles = css`
  cleat-table {
    & div:where(.cleat-tree-header) {
      display: flex;
      align-items: center;
      padding-inline-end: 8px;
      unicode-bidi: normal;

      &:where(:first-child) {
        padding-inline-start: 6px;
      }
    }
    & :where([data-part='title']) {
      display: flex;
      flex: 1;
      align-items: center;
      min-width: 0;
      margin-inline-end: 2px;
      overflow: clip;

      &:where([data-align='end'] > *) {
        justify-content: safe flex-end;
      }
    }
    & input:where(.cleat-table-select-all) {
      flex: none;
      width: 16px;
      height: 16px;
      margin: 0;
      margin-inline: 4px 8px;
    }
    & button:where(.cleat-table-filter-button, .cleat-table-menu-button) {
      display: grid;
      flex: none;
      place-content: center;
      width: 24px;
      height: 24px;
      padding: 0;

      &::before {
        content: '';
        width: 14px;
        height: 14px;
        background: currentColor;
        forced-color-adjust: none;
        clip-path: path('M1 2h12v1.5L8.5 8v4.5l-3-1.5V8L1 3.5z');
      }
      &:where(.cleat-table-menu-button)::before {
        clip-path: path('M6 1.5h2.2v2.2H6zM6 6h2.2v2.2H6zM6 10.5h2.2v2.2H6z');
      }
    }
    & div:where([data-pinned]) {
      position: sticky;
      z-index: 1;
      background-color: Canvas;
    }
    & div:where([data-part='head']) {
      z-index: 3;
    }
    & :where(.cleat-tree-cell[data-align='end']:first-child > .cleat-tree-label) {
      margin-inline-start: auto;
    }
    & :where([data-part='window'], [data-part='body']) {
      isolation: isolate;
    }
    & :where([data-part='totals']) {
      position: sticky;
      bottom: 0;
      z-index: 3;
      display: grid;
      grid-template-columns: var(--_columns);
      height: var(--_row-height);
      background: Canvas;
      line-height: var(--_row-height);
      white-space: nowrap;

      & > * {
        min-width: 0;
        padding-inline: 10px;
        overflow: clip;
      }
      & > :where([data-align='end']) {
        text-align: right;
        unicode-bidi: plaintext;

        &:where(:dir(rtl)) {
          text-align: left;
        }
      }
    }
    & :where([data-part='chips']) {
      display: contents;
    }
    & :where(.cleat-table-filter-popup, .cleat-table-columns-popup) label {
      display: flex;
      gap: 2px 8px;
      align-items: center;
      min-height: 28px;
      margin: 0;

      &:where(:not(:has([type='checkbox']))) {
        flex-direction: column;
        align-items: stretch;
        margin-block: 6px;
      }
    }
  }
`;

export const lookStyles = css`
  cleat-table:where(:not([unstyled])) {
    & input:where(.cleat-tree-filter) {
      margin-inline-end: auto;

      @media (width > 480px) {
        max-width: 18em;
      }
    }
    /* On a phone, the search takes a line, and the buttons fill theirs. */
    @media (width <= 480px) {
      & input:where(.cleat-tree-filter) {
        flex-basis: 100%;
      }
      & :where([data-part='toolbar']) > button {
        flex: auto;
      }
    }
    /* Drawn as the rows' boxes are. */
    @media (forced-colors: none) {
      & input:where(.cleat-table-select-all) {
        box-sizing: border-box;
        border: 1px solid var(--_muted);
        border-radius: 4px;
        background: var(--_surface);
        font: inherit;
        appearance: none;
        cursor: pointer;

        &:where(:checked, :indeterminate) {
          border: 0;
          background: var(--_accent);

          &::before {
            content: '';
            display: block;
            height: 100%;
            background: var(--_on-accent);
            clip-path: path('M3.5 8.4l1.2-1.2 2.1 2.1 4.5-4.6 1.2 1.2-5.7 5.8z');
          }
        }
        &:where(:indeterminate)::before {
          clip-path: inset(7px 4px);
        }
        &:where(:disabled) {
          opacity: 0.45;
          cursor: default;
        }
      }
    }
    & input:where([type='checkbox']) {
      accent-color: var(--_accent);
    }
    & div:where(.cleat-tree-header[aria-sort])::after {
      content: none;
    }
    & :where([aria-sort] > [data-part='title'])::after {
      content: '↑' attr(data-rank) / '';
      margin-inline-start: 4px;
      color: var(--_accent);
    }
    & :where([aria-sort='descending'] > [data-part='title'])::after {
      content: '↓' attr(data-rank) / '';
    }
    & :where(.cleat-tree-header[data-drag='source']) {
      opacity: 0.5;
    }
    & :where(.cleat-tree-header[data-drag='before']) {
      border-inline-start: 2px solid var(--_accent);
    }
    & :where(.cleat-tree-header[data-drag='after']) {
      border-inline-end: 2px solid var(--_accent);
    }
    & button:where(.cleat-table-filter-button, .cleat-table-menu-button) {
      border: 0;
      border-radius: var(--_radius);
      background: none;
      color: color-mix(in srgb, var(--_muted) 80%, transparent);
      font: inherit;
      cursor: pointer;

      &:where(:hover, [aria-expanded='true']) {
        background: var(--_hover);
        color: var(--_text);
      }
      &:where([data-active]) {
        background: var(--_selected);
        color: var(--_accent);
      }
    }
    & :where(.cleat-tree-row) {
      --_tint: transparent;
      box-shadow: inset 0 -1px color-mix(in srgb, var(--_border) 50%, transparent);

      &:where(:hover) {
        --_tint: var(--_hover);
      }
      &:where([aria-selected='true']) {
        --_tint: var(--_selected);
      }
    }
    & div:where([data-pinned]) {
      background: linear-gradient(var(--_tint, transparent) 0 0) var(--_surface);
      box-shadow: inherit;

      &:where([data-part='head'] > *, [data-part='totals'] > *) {
        background: var(--_subtle);
      }
      &:where([data-pinned='start']:has(+ :not([data-pinned]))) {
        border-inline-end: 1px solid var(--_border);
      }
      &:where(:not([data-pinned='end']) + [data-pinned='end']) {
        border-inline-start: 1px solid var(--_border);
      }
    }
    & div:where(.cleat-tree-cell[aria-selected]) {
      background: linear-gradient(var(--_selected) 0 0) var(--_surface);

      @media (forced-colors: active) {
        outline: 1px dashed;
        outline-offset: -2px;
      }
    }
    & :where([data-part='totals']) {
      box-shadow: inset 0 1px var(--_border);
      background: var(--_subtle);
      font-variant-numeric: tabular-nums;
      font-weight: 600;
    }
    & button:where(.cleat-table-chip, [data-part='progress'] > *) {
      display: flex;
      flex: none;
      gap: 6px;
      align-items: center;
      max-width: min(100%, 24em);
      margin-top: 6px;
      min-height: 26px;
      padding: 0 10px;
      border: 1px solid transparent;
      border-radius: 13px;
      background: var(--_selected);
      color: var(--_text);
      box-sizing: border-box;
      font: inherit;
      font-size: 0.9em;
      white-space: nowrap;
      cursor: pointer;

      & > bdi {
        overflow: hidden;
        text-overflow: ellipsis;
      }
      &:where(.cleat-table-chip)::after {
        content: '×';
      }
    }
    &
      :where(.cleat-table-chip, .cleat-tree-header > *, [popover] :is(input, select)):where(
        :focus-visible
      ) {
      outline: var(--_focus-ring);
      outline-offset: -2px;

      &:where(.cleat-table-select-all) {
        outline-offset: 1px;
      }
    }
    & :where([data-part='footer'] > .cleat-table-count, [data-part='progress']) {
      display: flex;
      gap: var(--_gap);
      align-items: center;
      margin-top: 6px;
      margin-inline-start: auto;
      color: var(--_muted);
      font-size: 0.9em;
    }
    & :where(.cleat-table-filter-popup, .cleat-table-columns-popup) {
      box-sizing: border-box;
      width: 16em;
      padding: 8px 12px 12px;
      border: 1px solid var(--_border);
      border-radius: calc(var(--_radius) + 2px);
      box-shadow: 0 6px 20px #0003;
      background: var(--_surface);
      color: var(--_text);
      outline: none;

      & :is(input:where(:not([type='checkbox'])), select) {
        box-sizing: border-box;
        width: 100%;
        height: 32px;
        padding: 0 8px;
        border: 1px solid var(--_border);
        border-radius: var(--_radius);
        background: var(--_surface);
        color: inherit;
        font: inherit;

        &:where([aria-invalid]) {
          border-color: var(--_danger);
        }
      }
      & > :where([data-part='choices']) {
        justify-content: end;
        margin-top: 10px;
      }
    }
  }
`;
