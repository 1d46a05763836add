import { css } from 'lit';

export const editorStyles = css`
  cleat-tree {
    & :is(input, select):where(.cleat-tree-editor:not([type='checkbox'])) {
      flex: 1;
      width: 0;
    }
    & :where(.cleat-tree-cell:not(:first-child):has(> .cleat-tree-editor)) {
      display: flex;
      align-items: center;
      padding-inline: 4px;
    }
  }
  cleat-tree:where(:not([unstyled])) {
    & :is(input, select):where(.cleat-tree-editor:not([type='checkbox'])) {
      height: calc(var(--_row-height) - 4px);
      margin-inline-start: -1px;
      padding: 0 4px;
      text-align: inherit;
    }
    & :is(input, select):where(.cleat-tree-editor[aria-invalid]) {
      border-color: var(--_danger);
      outline-color: var(--_danger);
    }
    & :is(input, select):where([data-part='footer'] > .cleat-tree-editor) {
      height: calc(var(--_row-height) - 4px);
      margin-top: 4px;
    }
  }
`;
