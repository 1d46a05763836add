import { css } from 'lit';

/**
 * Paper does not scroll, so the rows become a CSS table. That gives each column the room that it
 * needs, wraps the texts, and repeats the headings on each page.
 */
export const printStyles = css`
  @media print {
    cleat-table {
      & :where([data-part='toolbar'] > :not(.cleat-tree-filter:not(:placeholder-shown))),
      & :where(.cleat-tree-header > :is(button, input, [role='separator']), [data-vacant]),
      & :where(.cleat-tree-viewport:not(:has([data-checked='true'])) .cleat-tree-checkbox),
      & :where(.cleat-tree-drag-handle, .cleat-tree-clear),
      & :where([data-part='window'])::before {
        display: none !important;
      }
      & div[data-part='frame'] {
        flex: none;
        overflow: visible;
        border: 0;
      }
      & div.cleat-tree-viewport {
        display: table;
        width: 100%;
        border-collapse: collapse;
        font-size: 0.8em;

        & > [data-part='head'] {
          display: table-header-group;
          break-inside: avoid;
        }
        & > [role='rowgroup'] {
          display: table-row-group;
        }
        & :is(.cleat-tree-row, [data-part='totals']) {
          display: table-row;
          break-inside: avoid;
        }
        & [role='row'] {
          position: static;
          height: auto;
          background: none;
          box-shadow: none;
          white-space: normal;
        }
        & [role='row'] > div {
          position: static;
          display: table-cell;
          padding: 3px 6px;
          overflow: visible;
          border: 0;
          border-bottom: 1px solid var(--_border);
          background: none;
          line-height: 1.3;
          vertical-align: top;
        }
        & .cleat-tree-row > div:first-child {
          padding-inline-start: calc(var(--_depth) * var(--_indent) + 6px);
        }
      }
      /* No paper is wide enough for more columns, so each row and the headings take several lines. */
      & div.cleat-tree-viewport:has(> [data-part='head'] > :nth-child(17)) {
        display: block;

        & > [role='rowgroup'] {
          display: block;
        }
        & div[role='row'] {
          display: grid;
          grid-template-columns: repeat(8, minmax(0, 1fr));
          width: auto;
          min-width: 0;
          border-bottom: 2px solid var(--_border);

          & > div {
            display: block;
            grid-column: auto !important;
            overflow-wrap: anywhere;
          }
        }
      }
      /* Otherwise a hyphen in a number, such as INV-001, would break the line. */
      & .cleat-tree-label {
        display: inline-block;
        width: max-content;
        max-width: 20em;
        padding: 0;
        overflow: visible;
      }
      & :is(.cleat-tree-checkbox, .cleat-tree-toggle, .cleat-tree-icon) {
        display: inline-grid;
        height: 1.3em;
        vertical-align: top;
        print-color-adjust: exact;
      }
      & .cleat-tree-cell:has(> .cleat-tree-label):first-child {
        white-space: nowrap;

        & > * {
          white-space: normal;
        }
      }
    }
  }
`;
