/** Above this many points, dealing them into buckets beats insertion sort. */
const SMALL = 20;
/** Points spread so unevenly that this many deals do not part them get the general sort, which bounds the cost. */
const MAX_DEALS = 4;

let buckets = new Int32Array(0);
let dealt = new Int32Array(0);
const bucketEnds = Array.from({ length: MAX_DEALS }, () => new Int32Array(0));

/** Fills `order` with the numbers of the first `count` points, by x and then y. */
export function sortPoints(x: Float64Array, y: Float64Array, order: Int32Array, count: number): void {
  if (buckets.length < count) [buckets, dealt] = [new Int32Array(order.length), new Int32Array(order.length)];
  for (let i = 0; i < count; i++) order[i] = i;
  if (count > SMALL) deal(x, y, order, 0, count, 0);
  insertionSort(x, y, order, count);
}

/** Deals points into as many buckets by `key`, and the fuller buckets again. Each point ends up near its place. */
function deal(key: Float64Array, y: Float64Array, order: Int32Array, start: number, end: number, depth: number): void {
  if (depth === MAX_DEALS)
    return void order.subarray(start, end).sort((a, b) => key[a] - key[b] || y[a] - y[b] || a - b);
  let min = Infinity;
  let max = -Infinity;
  for (let i = start; i < end; i++) {
    const value = key[order[i]];
    if (value < min) min = value;
    if (value > max) max = value;
  }
  if (min === max) return key === y ? undefined : deal(y, y, order, start, end, depth);

  const count = end - start;
  if (bucketEnds[depth].length <= count) bucketEnds[depth] = new Int32Array(2 * count);
  const ends = bucketEnds[depth].fill(0, 0, count + 1);
  const scale = Math.min((count - 1) / (max - min), Number.MAX_VALUE);
  const bucketOf = buckets;
  const points = dealt;
  for (let i = 0; i < count; i++) ends[(bucketOf[i] = ((key[(points[i] = order[start + i])] - min) * scale) | 0) + 1]++;
  for (let i = 1; i < count; i++) ends[i] += ends[i - 1];
  for (let i = 0; i < count; i++) order[start + ends[bucketOf[i]]++] = points[i];
  for (let bucket = 0, first = 0; first < count; first = ends[bucket++]) {
    if (ends[bucket] - first > SMALL) deal(key, y, order, start + first, start + ends[bucket], depth + 1);
  }
}

function insertionSort(x: Float64Array, y: Float64Array, order: Int32Array, count: number): void {
  for (let i = 1; i < count; i++) {
    const point = order[i];
    const pointX = x[point];
    let j = i;
    for (; j > 0; j--) {
      const other = order[j - 1];
      if (x[other] < pointX || (x[other] === pointX && y[other] <= y[point])) break;
      order[j] = other;
    }
    order[j] = point;
  }
}
