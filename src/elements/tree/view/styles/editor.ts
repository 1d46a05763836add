import { css } from 'lit';

export const editorStyles = css`
  :is(cleat-tree, cleat-table) {
    & :is(input, select, textarea):where(.cleat-tree-editor:not([type='checkbox'])) {
      flex: 1;
      width: 0;
    }
    & :where(.cleat-tree-cell:not(:first-child):has(> .cleat-tree-editor)) {
      display: flex;
      align-items: center;
      padding-inline: 4px;
    }
    /* A field deep in a narrow tree takes its room from the indent. */
    &
      :where(
        .cleat-tree-row,
        [data-vacant],
        .cleat-tree-cell:first-child,
        [data-part='wide']
      ):where(:has(> .cleat-tree-editor)) {
      --_inset: clamp(0px, 100% - 11em, var(--_depth) * var(--_indent));
    }
    /* A message, or a field of several lines, lies over the rows below. */
    &
      :where(
        .cleat-tree-row:has([data-state='failed'], textarea.cleat-tree-editor),
        .cleat-tree-row[data-state='failed']
      ):where(:focus-within, :hover) {
      z-index: 1;
    }
    &
      :where([data-state='failed'], :has(> textarea.cleat-tree-editor)):where(
        .cleat-tree-cell,
        [data-part='body'] > .cleat-tree-row
      ) {
      position: relative;
      overflow: visible;
    }
    & :where(.cleat-tree-row) textarea:where(.cleat-tree-editor) {
      align-self: start;
      resize: none;
    }
    & :where(.cleat-tree-cell-error) {
      position: absolute;
      inset-block-start: 100%;
      inset-inline-start: 4px;
      z-index: 1;
      width: max-content;
      max-width: min(22em, max(100% - 8px, 12em));
      line-height: 1.3;
      white-space: normal;
      overflow-wrap: anywhere;
      unicode-bidi: plaintext;
      pointer-events: none;

      &:where(.cleat-tree-cell:last-child:not(:first-child) > *) {
        inset-inline: auto 4px;
      }
      &:where(.cleat-tree-row:last-of-type:not(:first-of-type) *) {
        inset-block: auto 100%;
      }
      &:where(:not(:is(:focus-within, :hover) > *)) {
        display: none;
      }
    }
    &
      :where(
        .cleat-tree-problem,
        [data-part='stranded'],
        [data-part='values'],
        [data-part='choices']
      ) {
      display: flex;
      flex-wrap: wrap;
      gap: 4px var(--_gap);
      align-items: center;
    }
    & :where([data-part='values'] > *) {
      unicode-bidi: plaintext;
    }
    /* In a tree with a height of its own, the messages must leave room for the rows. */
    & :where([data-part='messages']) {
      display: flex;
      flex: 0 1000 auto;
      flex-direction: column;

      &:where(:has([data-part='problems'])) {
        min-height: 2.5em;
      }
    }
    & :where([data-part='problems']) {
      min-height: 2.5em;
      max-height: 16em;
      overflow: auto;
    }
    & :where([data-part='frame']:has(~ * > [data-part='problems'])) {
      min-height: calc(2 * var(--_row-height));
    }
    & :where(.cleat-tree-empty .cleat-tree-sign-in) {
      justify-self: center;
      pointer-events: auto;
    }
  }
  :is(cleat-tree, cleat-table):where(:not([unstyled])) {
    & :is(input, select, textarea):where(.cleat-tree-editor:not([type='checkbox'])) {
      height: calc(var(--_row-height) - 4px);
      margin-inline-start: -1px;
      padding: 0 4px;
      text-align: inherit;

      &:where(textarea) {
        height: calc(3 * var(--_row-height) - 4px);
        margin-top: 2px;
        padding-block: 4px;
        line-height: 1.3;
      }
      &:where([aria-invalid]) {
        border-color: var(--_danger);
        outline-color: var(--_danger);
      }
      &:where([readonly]) {
        color: var(--_muted);
        font-style: italic;
      }
    }
    & :where([data-state='saving']) {
      color: var(--_muted);
    }
    & :where([data-state='failed']) {
      background-color: color-mix(in srgb, var(--_danger) 10%, transparent);
    }
    & :where(.cleat-tree-cell-error) {
      padding: 4px 8px;
      border: 1px solid var(--_danger);
      border-radius: var(--_radius);
      background: var(--_surface);
      color: var(--_danger);
      font-size: 0.85em;
      text-align: start;
    }
    & :where([data-part='stranded']) {
      margin-top: 6px;
    }
    & :where(.cleat-tree-problem) {
      margin-top: 6px;
      padding: 6px 10px;
      border: 1px solid color-mix(in srgb, var(--_danger) 45%, transparent);
      border-radius: var(--_radius);
      background: color-mix(in srgb, var(--_danger) 8%, var(--_surface));
      color: var(--_text);
      overflow-wrap: anywhere;
    }
    & div:where(.cleat-tree-problem) > span:where(.cleat-tree-error) {
      margin: 0;
      padding: 0;
      border: 0;
      background: none;
    }
    & :where([data-part='subject'], [data-part='values'] bdi) {
      font-weight: 600;
    }
    & :where([data-part='choices']) {
      margin-inline-start: auto;
    }
    & a:where(.cleat-tree-sign-in) {
      margin-inline: 4px;
      color: var(--_accent);
    }
  }
`;
