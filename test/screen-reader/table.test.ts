// What Orca says of a table. `SHOW_SPEECH=1` prints all of it.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useScreenReader } from './listener.js';

const { open, press, type } = useScreenReader();

const TABLE = `<cleat-table label="Invoices">
  <cleat-column key="label" label="Invoice"></cleat-column>
  <cleat-column key="status" label="Status" options='["overdue", "paid"]'></cleat-column>
  <cleat-column key="amount" label="Amount" type="number" total="sum" editable></cleat-column>
  <script type="application/json">[
    { "id": 1, "label": "Anchor", "status": "paid", "amount": 30 },
    { "id": 2, "label": "Buoy", "status": "overdue", "amount": 20 },
    { "id": 3, "label": "Chain", "status": "overdue", "amount": 10 }
  ]</script>
</cleat-table>`;

describe('a table', () => {
  async function enter(): Promise<void> {
    await open(TABLE);
    await press('Tab', /Columns collapsed push button/);
    await press('Tab', /Invoices. table with 5 rows 3 columns/, /Invoice column header/);
  }

  it('says its headings, its sort, and each cell with its heading and place', async () => {
    await enter();
    await press('Right', /Status column header/);
    await press('Right', /Amount column header/);
    await press('Return', /Amount. sorted ascending/);
    await press('Down', /^10. row 2/);
    await press('Down', /^20. row 3/);
    await press('Left', /Status column header overdue. column 2/);
    await press('Left', /Invoice column header Buoy. column 1/);
    await press('Left', /^Buoy overdue 20. 3 of 5/);
    await press('Down', /^Anchor paid 30. 4 of 5/);
  });

  it('says each tick, and the box that selects all', async () => {
    await enter();
    await press('Down', /Anchor/);
    await press('Left', /Anchor paid 30/);
    await press('space', /^selected/, /One record selected/);
    await press('space', /^unselected/, /3 records/);
    await press('Right', /Invoice column header Anchor/);
    await press('space', /One record selected/);
    await press('Up', /Invoice column header/);
    await press('Tab', /Select all check box partially checked/);
    await press('space', /^checked/, /3 records selected/);
  });

  it('stays on the fields of a filter, and says the count that it leaves', async () => {
    await enter();
    await press('Right', /Status column header/);
    await press('Tab', /Filter Status collapsed push button. opens dialog/);
    assert.doesNotMatch(await press('Return', /dialog overdue check box not checked/), /Values/);
    await press('space', /^checked/, /2 of 3 records/);
    await press('Escape', /table with 4 rows 3 columns/, /Filter Status/);
    await press('Left', /Invoice column header/);
    await press('Tab', /Select all/);
    await press('Tab', /Filter Invoice/);
    await press('Return', /Contains entry/);
    await type('ch');
    await press('Return', /1 of 3 records/);
  });
});
