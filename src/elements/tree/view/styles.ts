import { css } from 'lit';

export const shadowStyles = css`
  :host {
    --_row-height: var(--cleat-tree-row-height, 32px);
    --_indent: var(--cleat-tree-indent, 20px);
    display: flex;
    flex-direction: column;
    min-width: 0;
  }
  @media print {
    :host {
      height: auto !important;
      max-height: none !important;
    }
  }
`;

/** What the tree needs to work, which `unstyled` keeps. */
export const layoutStyles = css`
  :is(cleat-tree, cleat-table) {
    & :where([data-part='frame']) {
      position: relative;
      display: flex;
      flex: 1 1 auto;
      flex-direction: column;
      min-height: 0;
    }
    & :where([data-part='gauge']) {
      position: absolute;
      width: 1px;
      height: var(--_row-height);
    }
    & :where(.cleat-tree-viewport) {
      position: relative;
      box-sizing: content-box;
      flex: 1 1 auto;
      /* A height and no maximum, so that it grows to fill a host that has a height of its own. */
      height: min(
        var(--cleat-tree-max-height, 416px),
        max(var(--_rows), 1) * var(--_row-height) + var(--_scrollbar, 0px)
      );
      min-height: 0;
      overflow: auto;
      overflow-anchor: none;

      &:where([role$='grid']) {
        scroll-padding-top: var(--_row-height);
      }
      &:where([role$='grid']) > * {
        min-width: min-content;
      }
    }
    & :where([data-part='body'], [data-part='window']) {
      position: relative;
    }
    & :where([data-part='window']) {
      overflow-y: clip;
    }
    & :where([role$='grid'] > [data-part='window'])::before {
      /* Absolutely positioned rows give the body no width, so this does. */
      content: '';
      display: grid;
      grid-template-columns: var(--_columns);
    }
    & :where([data-part='head']) {
      position: sticky;
      top: 0;
      z-index: 1;
      background: Canvas;
    }
    & :where(.cleat-tree-row, [data-vacant], [data-part='head']) {
      box-sizing: border-box;
      height: var(--_row-height);
      white-space: nowrap;
      -webkit-user-select: none;
      user-select: none;

      &:where([role='row']) {
        display: grid;
        grid-template-columns: var(--_columns);
      }
    }
    & :where([data-part='window'] > :is(.cleat-tree-row, [data-vacant])) {
      position: absolute;
      inset-inline: 0;
    }
    & :where(.cleat-tree-row, [data-vacant], .cleat-tree-drop-marker) {
      --_inset: min(var(--_depth) * var(--_indent), 60%);
      --_lead: 28px;
    }
    & :where(.cleat-tree-row[aria-expanded]) {
      --_lead: 4px;
    }
    & :where([data-flat] > * > *) {
      --_lead: 6px;
    }
    & :where(.cleat-tree-cell, .cleat-tree-header) {
      min-width: 0;
      padding-inline: 10px;
      overflow: clip;
      line-height: var(--_row-height);
      text-overflow: ellipsis;
      /* Left and right, not start and end, because each text has its own direction. */
      text-align: left;

      &:where(:dir(rtl), [data-align='end'], [data-align='right']) {
        text-align: right;
      }
      &:where(:dir(rtl)):where([data-align='end'], [data-align='right']) {
        text-align: left;
      }
      &:where([data-align='center']) {
        text-align: center;
      }
    }
    & :where(.cleat-tree-label, .cleat-tree-cell, .cleat-tree-header, .cleat-tree-row-error),
    & :where(.cleat-tree-status, .cleat-tree-notice, .cleat-tree-empty),
    & :where(.cleat-tree-filter:not(:placeholder-shown)) {
      unicode-bidi: plaintext;
    }
    & :where([data-vacant] > [role='gridcell']) {
      display: flex;
      align-items: center;
      min-width: 0;
      padding-inline: 10px;
    }
    &
      :where(
        .cleat-tree-row:not([role='row']),
        .cleat-tree-cell:first-child,
        [data-vacant]:not([role='row']),
        [data-vacant] > [role='gridcell']:first-child
      ) {
      display: flex;
      align-items: center;
      padding-inline: calc(var(--_inset) + var(--_lead)) 8px;
      line-height: normal;
    }
    & :where(.cleat-tree-label, .cleat-tree-row-error) {
      min-width: 0;
      /* WebKit's WebDriver reads no text from a box whose overflow is hidden. */
      overflow: clip;
      text-overflow: ellipsis;
    }
    & :where(.cleat-tree-toggle, .cleat-tree-checkbox, .cleat-tree-drag-handle) {
      display: grid;
      flex: none;
      place-content: center;
      width: 24px;
      height: 100%;

      &::before {
        content: '';
        box-sizing: border-box;
      }
    }
    & :where(.cleat-tree-toggle)::before {
      width: 7px;
      height: 7px;
      border: solid;
      border-width: 0 1.5px 1.5px 0;
      rotate: -45deg;
    }
    & :where(.cleat-tree-toggle:dir(rtl))::before {
      rotate: 135deg;
    }
    &
      :where(
        [aria-expanded='true'] > .cleat-tree-toggle,
        [aria-expanded='true'] > * > .cleat-tree-toggle
      )::before {
      margin-top: -3px;
      rotate: 45deg;
    }
    & :where(.cleat-tree-checkbox) {
      &::before,
      &::after {
        grid-area: 1 / 1;
        width: 16px;
        height: 16px;
      }
      &::before {
        border: 1px solid;
      }
      &:where(:not([data-checked='false']))::after {
        content: '';
        background: currentColor;
        forced-color-adjust: none;
        clip-path: path('M3.5 8.4l1.2-1.2 2.1 2.1 4.5-4.6 1.2 1.2-5.7 5.8z');
      }
      &:where([data-checked='mixed'])::after {
        clip-path: inset(7px 4px);
      }
    }
    & :where([data-part='footer']) {
      position: relative;
      display: flex;
      flex-wrap: wrap;
      column-gap: var(--_gap);
      align-items: baseline;
    }
    & :where([data-part='hint']:empty) {
      position: absolute;
    }
    @media print {
      & :where(.cleat-tree-viewport, [data-part='window']) {
        height: auto !important;
        overflow: visible;
      }
      & :where([data-part='window'] > .cleat-tree-row, [data-part='head']) {
        position: static;
      }
      & :where(.cleat-tree-row) {
        break-inside: avoid;
      }
      & :where(.cleat-tree-tooltip) {
        display: none;
      }
    }
  }
`;

export const lookStyles = css`
  :is(cleat-tree, cleat-table):where(:not([unstyled])) {
    & :where([data-part='toolbar']) {
      display: flex;
      flex-wrap: wrap;
      gap: var(--_gap);
      margin-bottom: var(--_gap);
    }
    & :is(input, select, textarea):where(.cleat-tree-filter, .cleat-tree-editor) {
      box-sizing: border-box;
      margin: 0;
      border: 1px solid var(--_border);
      border-radius: var(--_radius);
      background: var(--_surface);
      color: var(--_text);
      font: inherit;
    }
    & input:where(.cleat-tree-filter) {
      flex: 1 1 12em;
      min-width: 0;
      height: var(--_control-height);
      padding: 0 10px;

      &::placeholder {
        color: var(--_muted);
      }
    }
    & :where([data-part='frame']) {
      overflow: hidden;
      border: 1px solid var(--_border);
      border-radius: var(--_radius);
      background: var(--_surface);
      color: var(--_text);

      &:where(:has(> * > .cleat-tree-empty)) {
        min-height: calc(3 * var(--_row-height));
      }
    }
    &:where([aria-invalid='true']) :where([data-part='frame']) {
      border-color: var(--_danger);
    }
    & :where(.cleat-tree-viewport) {
      border-radius: calc(var(--_radius) - 1px);

      &:where([aria-busy]) {
        cursor: progress;
      }
      &:where([aria-busy], [aria-disabled]) {
        opacity: 0.65;
      }
    }
    & :where(.cleat-tree-empty) {
      position: absolute;
      inset: var(--_row-height) 12px;
      display: grid;
      place-content: center;
      color: var(--_muted);
      pointer-events: none;
    }
    & :where(.cleat-tree-row) {
      --_side: left;
      --_towards: right;
      font-variant-numeric: tabular-nums;

      &:where(:dir(rtl)) {
        --_side: right;
        --_towards: left;
      }
      &:where(:hover) {
        background-color: var(--_hover);
      }
      &:where([aria-selected='true']) {
        background-color: var(--_selected);
      }
      &:where([aria-disabled], [data-drag='source'], [data-mark='cut']) {
        color: var(--_muted);
      }
    }
    /* The indent guides. */
    & :where(.cleat-tree-row[role='treeitem'], .cleat-tree-cell:first-child) {
      background-image: repeating-linear-gradient(
        to var(--_towards),
        transparent 0 15px,
        var(--_border) 15px 16px,
        transparent 16px var(--_indent)
      );
      background-position: var(--_side);
      background-repeat: no-repeat;
      background-size: var(--_inset) 100%;
    }
    &
      :where(
        .cleat-tree-viewport,
        .cleat-tree-row,
        .cleat-tree-cell,
        .cleat-tree-header,
        .cleat-tree-filter,
        .cleat-tree-editor,
        .cleat-tree-resize,
        .cleat-tree-menu-item
      ):where(:focus-visible) {
      border-radius: var(--_radius);
      outline: var(--_focus-ring);
      outline-offset: -2px;
    }
    & :where(.cleat-tree-label) {
      padding-inline: 4px;
    }
    & :where(.cleat-tree-label) mark {
      padding: 0;
      border-radius: 2px;
      background: var(--cleat-tree-mark, light-dark(#ffe58f, #6b5200));
      color: inherit;
    }
    & :where([data-mark='cut'], [data-part='unsaved']) {
      font-style: italic;
    }
    & :where(.cleat-tree-toggle, .cleat-tree-drag-handle, .cleat-tree-icon) {
      color: var(--_muted);
    }
    & :where(.cleat-tree-toggle, .cleat-tree-checkbox) {
      cursor: pointer;
    }
    & :where([aria-busy][data-id] .cleat-tree-toggle)::before {
      width: 12px;
      height: 12px;
      margin: 0;
      border-width: 1.5px;
      border-top-color: transparent;
      border-radius: 50%;
      @media (prefers-reduced-motion: no-preference) {
        animation: cleat-tree-spin 0.8s linear infinite;
      }
    }
    & :where(.cleat-tree-checkbox) {
      &::before {
        border-color: var(--_muted);
        border-radius: 4px;
        background: var(--_surface);
      }
      &:where(:not([data-checked='false'])) {
        color: var(--_on-accent);

        &::before {
          border-color: transparent;
          background: var(--_accent);
        }
      }
      &:where([aria-disabled][data-id] *) {
        opacity: 0.45;
        cursor: default;
      }
    }
    & :where(.cleat-tree-row-error) {
      flex: 0 1000 auto;
      min-width: 4em;
      margin-inline: 8px;
      color: var(--_danger);
      font-size: 0.9em;
    }
    &
      button:where(
        .cleat-tree-retry,
        .cleat-tree-clear,
        .cleat-tree-level-up,
        .cleat-tree-problem *
      ) {
      min-height: 24px;
      padding: 0 8px;
      border: 1px solid var(--_border);
      border-radius: var(--_radius);
      background: var(--_surface);
      color: var(--_text);
      font: inherit;
      font-size: 0.9em;
      cursor: pointer;
    }
    &
      button:where(
        .cleat-tree-clear,
        [data-part='footer'] > .cleat-tree-retry,
        .cleat-tree-empty > *
      ) {
      margin-top: 4px;
    }
    & :where([data-part='printed']) {
      margin-inline-start: auto;
    }
    & :where(.cleat-tree-status, [data-part='hint'], [data-part='printed']):where(:not(:empty)) {
      margin-top: 6px;
      color: var(--_muted);
      font-size: 0.9em;
    }
    & :where(.cleat-tree-notice) {
      margin-top: 6px;
      padding: 6px 10px;
      border-inline-start: 3px solid var(--_danger);
      border-radius: var(--_radius);
      background: var(--_subtle);
      color: var(--_text);
      font-size: 0.9em;
      overflow-wrap: anywhere;
    }
    @media (forced-colors: active) {
      & :where(.cleat-tree-row[aria-selected='true']) {
        --_muted: SelectedItemText;
        --_focus-ring: 2px solid SelectedItemText;
        background: SelectedItem;
        color: SelectedItemText;
        forced-color-adjust: none;
      }
      & :where(.cleat-tree-checkbox)::after {
        color: CanvasText;
      }
    }
  }

  @keyframes cleat-tree-spin {
    to {
      rotate: 405deg;
    }
  }
`;
