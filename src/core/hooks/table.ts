/** The hooks of `<cleat-table>`, which also has all of the tree's. */
export const tableHooks = {
  /** The box in the first heading, which selects every row that matches. */
  selectAll: 'cleat-table-select-all',
  /** The button that opens a column's menu, by `data-column`. Its items are `.cleat-tree-menu-item`. */
  menuButton: 'cleat-table-menu-button',
  /** The button that opens a column's filter, by `data-column`. */
  filterButton: 'cleat-table-filter-button',
  /** A column's filter. Each of its fields has `data-condition`. */
  filterPopup: 'cleat-table-filter-popup',
  /** The button that shows a filter and removes it, by `data-column`. */
  chip: 'cleat-table-chip',
  /** The Columns button. */
  columns: 'cleat-table-columns',
  /** The list that the Columns button opens, with a box for each `data-column`. */
  columnsPopup: 'cleat-table-columns-popup',
  /** A column's total, by `data-column`. */
  total: 'cleat-table-total',
  /** How many records match. */
  count: 'cleat-table-count',
  /** The Export button. */
  export: 'cleat-table-export',
} as const;
