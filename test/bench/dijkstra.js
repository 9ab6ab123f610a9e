// The baseline for large graphs: a plain typed-array Dijkstra that shares no code with the solver.

function adjacency(n, tails, heads, costs) {
  const start = new Int32Array(n + 1);
  for (const tail of tails) start[tail + 1]++;
  for (let v = 0; v < n; v++) start[v + 1] += start[v];
  const [next, head, cost] = [start.slice(), new Int32Array(tails.length), new Float64Array(tails.length)];
  tails.forEach((tail, arc) => {
    head[next[tail]] = heads[arc];
    cost[next[tail]++] = costs[arc];
  });
  return { start, head, cost };
}

function distances({ start, head, cost }, root) {
  const distance = new Float64Array(start.length - 1).fill(Infinity);
  const keys = new Float64Array(head.length + 2);
  const items = new Int32Array(head.length + 2);
  let size = 1;
  distance[root] = 0;
  items[1] = root;
  while (size > 0) {
    const reached = keys[1];
    const u = items[1];
    const last = size--;
    let i = 1;
    for (let child = 2; child <= size; i = child, child *= 2) {
      if (child < size && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= keys[last]) break;
      keys[i] = keys[child];
      items[i] = items[child];
    }
    keys[i] = keys[last];
    items[i] = items[last];
    if (reached > distance[u]) continue;
    for (let arc = start[u]; arc < start[u + 1]; arc++) {
      const next = reached + cost[arc];
      if (next >= distance[head[arc]]) continue;
      distance[head[arc]] = next;
      for (i = ++size; i > 1 && keys[i >> 1] > next; i >>= 1) {
        keys[i] = keys[i >> 1];
        items[i] = items[i >> 1];
      }
      keys[i] = next;
      items[i] = head[arc];
    }
  }
  return distance;
}

/** The seconds for one full run from the source and one to the target, with the adjacency lists already built. */
export function twoDijkstras({ graph: { vertexCount, from, to, cost, vertices }, source, target }) {
  const [forwards, backwards] = [adjacency(vertexCount, from, to, cost), adjacency(vertexCount, to, from, cost)];
  const started = performance.now();
  const shortest = distances(forwards, vertices.indexOf(source))[vertices.indexOf(target)];
  distances(backwards, vertices.indexOf(target));
  return { shortest, seconds: (performance.now() - started) / 1000 };
}
