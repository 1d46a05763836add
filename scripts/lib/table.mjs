/** Prints rows of texts in columns, each as wide as its longest text. */
export function printTable(rows) {
  const widthOf = (column) => Math.max(...rows.map((cells) => cells[column]?.length ?? 0));
  const line = (cells) => cells.map((cell, column) => cell.padEnd(widthOf(column))).join('   ');
  console.log(`\n${rows.map((cells) => line(cells).trimEnd()).join('\n')}`);
}
