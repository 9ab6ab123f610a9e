import type { Network } from "./network.js";

/** The vertices in the order that a depth-first search finishes them. */
function finishingOrder({ vertexCount, outStart, head }: Network): number[] {
  const next = outStart.slice();
  const seen = new Uint8Array(vertexCount);
  const finished: number[] = [];
  for (let root = 0; root < vertexCount; root++) {
    if (seen[root]) continue;
    seen[root] = 1;
    for (const stack = [root]; stack.length > 0;) {
      const u = stack[stack.length - 1];
      if (next[u] === outStart[u + 1]) {
        finished.push(u);
        stack.pop();
      } else {
        const v = head[next[u]++];
        if (!seen[v]) stack.push(v);
        seen[v] = 1;
      }
    }
  }
  return finished;
}

/** The strongly connected component of each vertex (Kosaraju), numbered so that no arc leads to a lower number. */
export function components(network: Network): Int32Array {
  const { inStart, inArc, tail } = network;
  const component = new Int32Array(network.vertexCount).fill(-1);
  let count = 0;
  for (const root of finishingOrder(network).reverse()) {
    if (component[root] >= 0) continue;
    component[root] = count;
    const stack = [root];
    for (let v = stack.pop(); v !== undefined; v = stack.pop()) {
      for (let i = inStart[v]; i < inStart[v + 1]; i++) {
        const u = tail[inArc[i]];
        if (component[u] < 0) stack.push(u);
        if (component[u] < 0) component[u] = count;
      }
    }
    count++;
  }
  return component;
}
