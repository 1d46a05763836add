/** Two items that match, or a stretch of each list between such pairs. */
export type Alignment<One, Other> = { isMatch: boolean; ones: One[]; others: Other[] }[];

/** Lines two lists up, so that as many items as possible match, in order. */
export function align<One, Other>(
  ones: readonly One[],
  others: readonly Other[],
  match: (one: One, other: Other) => boolean,
): Alignment<One, Other> {
  const most = Math.min(ones.length, others.length);
  let [head, tail] = [0, 0];
  while (head < most && match(ones[head], others[head])) head++;
  while (head + tail < most && match(ones.at(-1 - tail)!, others.at(-1 - tail)!)) tail++;

  // How many matches are left from each pair of places, between the common head and tail.
  const [height, width] = [ones.length - head - tail, others.length - head - tail];
  const table = Array.from({ length: height + 1 }, () => new Uint16Array(width + 1));
  for (let row = height - 1; row >= 0; row--) {
    for (let column = width - 1; column >= 0; column--) {
      table[row][column] = match(ones[head + row], others[head + column])
        ? table[row + 1][column + 1] + 1
        : Math.max(table[row + 1][column], table[row][column + 1]);
    }
  }

  const result: Alignment<One, Other> = [];
  for (let [row, column] = [-head, -head]; row < height + tail || column < width + tail;) {
    const [one, other] = [ones[head + row], others[head + column]];
    const [hasOne, hasOther] = [row < height, column < width];
    if (row < 0 || (hasOne && hasOther ? match(one, other) : !hasOne && !hasOther)) {
      result.push({ isMatch: true, ones: [one], others: [other] });
      [row, column] = [row + 1, column + 1];
      continue;
    }
    if (result.at(-1)?.isMatch !== false) result.push({ isMatch: false, ones: [], others: [] });
    if (hasOne && (!hasOther || table[row + 1][column] >= table[row][column + 1])) {
      result.at(-1)!.ones.push(one);
      row++;
    } else {
      result.at(-1)!.others.push(other);
      column++;
    }
  }
  return result;
}
