import { FilterModule, FormatModule, SortModule, Tabulator } from 'tabulator-tables';
import '../node_modules/tabulator-tables/dist/css/tabulator.css';
import { LEAST, QUERY } from './table/data.js';
import { collate, formatterOf, ROW_HEIGHT, runSteps, runWide } from './table/journey.js';

Tabulator.registerModule([FilterModule, FormatModule, SortModule]);

function contender({ rows, columns }, box) {
  let table;
  const options = {
    data: rows,
    height: '100%',
    rowHeight: ROW_HEIGHT,
    renderHorizontal: columns.length > 20 ? 'virtual' : 'basic',
  };
  function columnOf({ key, type, width }) {
    const column = { title: key, field: key, width };
    if (type === 'text') return { ...column, sorter: collate };
    const format = formatterOf(type);
    return { ...column, sorter: (a, b) => a - b, formatter: (cell) => format(cell.getValue()) };
  }
  // It leaves a search of several columns to the application.
  const searched = columns.filter(({ type }) => type === 'text').map(({ key }) => key);
  const isFound = (row) => searched.some((key) => row[key].toLowerCase().includes(QUERY));
  return {
    load() {
      const element = box.appendChild(document.createElement('div'));
      table = new Tabulator(element, { ...options, columns: columns.map(columnOf) });
      return new Promise((resolve) => table.on('tableBuilt', resolve));
    },
    sortNumber: () => table.setSort('amount', 'asc'),
    sortText: () => table.setSort('customer', 'asc'),
    search: () => table.setFilter(isFound),
    filter: () => table.setFilter('amount', '>=', LEAST),
    reset() {
      table.clearSort();
      table.clearFilter();
    },
    scrollTo: (row) => table.scrollToRow(row, 'top'),
    count: () => table.getDataCount('active'),
    firstCells: () => box.querySelectorAll(`.tabulator-cell[tabulator-field=${columns[0].key}]`),
  };
}

export const steps = (size) => runSteps(contender, size);
export const manyColumns = (size, width) => runWide(contender, size, width);
