import { bulkRows, reloadRows } from './tree/bulk.mjs';
import { editRows, formRow } from './tree/edits.mjs';
import { journeyRows } from './tree/journey.mjs';
import { scalingRows } from './tree/scaling.mjs';

const FULL = {
  rounds: 3,
  small: 10_000,
  medium: 100_000,
  large: 1_000_000,
  ticks: 5,
  updated: 20_000,
  folders: 2000,
  reloads: 2000,
};
const CHECK = {
  rounds: 1,
  small: 5000,
  medium: 10_000,
  large: 20_000,
  ticks: 2,
  updated: 2000,
  folders: 200,
  reloads: 20,
};

export default async function tree({ inFreshPage, check }) {
  const { rounds, small, medium, large, ticks, updated, folders, reloads } = check ? CHECK : FULL;
  return [
    ...(await journeyRows(inFreshPage, rounds, {
      size: medium,
      atMost: { journey: 0.35, filter: 0.8 },
    })),
    ...(await journeyRows(inFreshPage, rounds, {
      size: large,
      atMost: { journey: 0.25 },
      loadAtMost: 1.5,
    })),
    ...(await scalingRows(inFreshPage, rounds, { small, large, levels: 10_000 })),
    ...(await editRows(inFreshPage, { small, large })),
    await formRow(inFreshPage, { size: medium, ticks }),
    ...(await bulkRows(inFreshPage, rounds, { updated, folders, sorted: medium })),
    ...(await reloadRows(inFreshPage, reloads)),
  ];
}
