import {
  ClientSideRowModelModule,
  ColumnApiModule,
  createGrid,
  NumberFilterModule,
  QuickFilterModule,
  RenderApiModule,
  RowApiModule,
  ScrollApiModule,
} from 'ag-grid-community';
import { LEAST, QUERY } from './table/data.js';
import { collate, formatterOf, ROW_HEIGHT, runSteps, runWide } from './table/journey.js';

const modules = [
  ClientSideRowModelModule,
  ColumnApiModule,
  NumberFilterModule,
  QuickFilterModule,
  RenderApiModule,
  RowApiModule,
  ScrollApiModule,
];

function contender({ rows, columns }, box) {
  let api;
  // It draws in animation frames unless told to draw now, and the wait would count against it.
  const step = (action) => async (value) => {
    await action(value);
    api.flushAllAnimationFrames();
  };
  function columnOf({ key, type, width }) {
    const column = { field: key, width, cellDataType: false };
    if (type === 'text') return { ...column, comparator: collate };
    const format = formatterOf(type);
    return {
      ...column,
      valueFormatter: ({ value }) => format(value),
      getQuickFilterText: () => '',
      filter: type === 'number' && 'agNumberColumnFilter',
    };
  }
  const options = { rowData: rows, rowHeight: ROW_HEIGHT, animateRows: false };
  const sortBy = (colId) => step(() => api.applyColumnState({ state: [{ colId, sort: 'asc' }] }));
  return {
    load: step(
      () => (api = createGrid(box, { ...options, columnDefs: columns.map(columnOf) }, { modules })),
    ),
    sortNumber: sortBy('amount'),
    sortText: sortBy('customer'),
    search: step(() => api.setGridOption('quickFilterText', QUERY)),
    filter: step(() =>
      api.setFilterModel({
        amount: { filterType: 'number', type: 'greaterThanOrEqual', filter: LEAST },
      }),
    ),
    reset: step(() => {
      api.applyColumnState({ defaultState: { sort: null } });
      api.setGridOption('quickFilterText', '');
      api.setFilterModel(null);
    }),
    scrollTo: step((row) => api.ensureIndexVisible(row, 'top')),
    count: () => api.getDisplayedRowCount(),
    firstCells: () => box.querySelectorAll(`.ag-cell[col-id=${columns[0].key}]`),
  };
}

export const steps = (size) => runSteps(contender, size);
export const manyColumns = (size, width) => runWide(contender, size, width);
