// Improves `order.json` for the build in `dist`, by simulated annealing: `npm run order -- [ROUNDS]`.
// Any order gives the same program. A stale one only compresses less well.

import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { bundleClasses, modelBundle } from "./bundle-model.mjs";
import { ORDER_FILE, readOrders } from "./layout.mjs";

const rounds = Number(process.argv[2] ?? 20);

/** The minifier's names depend on the order, so each round bundles anew. */
const MOVES_PER_ROUND = 1500;

/** At first, a move that costs this many bytes is still kept about one time in three. */
const FIRST_TEMPERATURE = 0.05;

const sizeOf = (code) => gzipSync(code, { level: 9 }).length;

/** For each name, the ten whose texts share the most with its own. Rare pieces count for more. */
function lookalikes(parts) {
  const texts = [...parts].map(([name, write]) => [name, write()]);
  const holders = new Map();
  for (const [name, text] of texts) {
    for (const piece of new Set(Array.from(text, (_, at) => text.slice(at, at + 5)))) {
      holders.set(piece, [...(holders.get(piece) ?? []), name]);
    }
  }
  const scores = new Map(texts.map(([name]) => [name, new Map()]));
  for (const names of holders.values()) {
    for (const name of names) {
      const shared = scores.get(name);
      for (const other of names) shared.set(other, (shared.get(other) ?? 0) + 1 / names.length);
      shared.delete(name);
    }
  }
  const best = (shared) => [...shared.keys()].sort((a, b) => shared.get(b) - shared.get(a));
  return new Map([...scores].map(([name, shared]) => [name, best(shared).slice(0, 10)]));
}

const below = (count) => Math.floor(Math.random() * count);
const anyOf = (items) => items[below(items.length)];

/** The order with a short run of names moved, mostly beside a name that resembles its first. */
function withRunMoved(order, similar) {
  const others = [...order];
  const run = others.splice(below(order.length), below(2) ? 1 : 1 + below(below(40)));
  if (!below(3)) run.reverse();
  const place = others.indexOf(anyOf(similar.get(run[0])));
  others.splice(place < 0 ? below(others.length) : place + below(2), 0, ...run);
  return others;
}

async function improve(orders, temperature) {
  const { lists, write } = await modelBundle(orders);
  const similar = new Map(lists.map((list) => [list, lookalikes(list.parts)]));
  const lottery = lists.flatMap((list) => list.order.map(() => list));
  let size = sizeOf(write());
  for (let move = 0; move < MOVES_PER_ROUND; move++) {
    const list = anyOf(lottery);
    const { order } = list;
    list.order = list.arrange(withRunMoved(order, similar.get(list)));
    const newSize = sizeOf(write());
    if (newSize <= size - temperature * Math.log(Math.random())) size = newSize;
    else list.order = order;
  }
  return Object.fromEntries(lists.map(({ key, order }) => [key, order]));
}

let orders = readOrders();
let least = sizeOf(await bundleClasses(orders));
console.log(`${least} bytes`);
for (let left = rounds - 1; left >= 0; left--) {
  orders = await improve(orders, (FIRST_TEMPERATURE * left) / rounds);
  const size = sizeOf(await bundleClasses(orders));
  if (size >= least) continue;
  least = size;
  writeFileSync(ORDER_FILE, `${JSON.stringify(orders, null, 2)}\n`);
  console.log(`${size} bytes, saved for the next build`);
}
