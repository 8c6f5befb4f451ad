"use strict";
// The page's band arithmetic. A test holds it to the Python function `measure`.

const EPSILON = 1e-7;

function wrap(time, cycle) {
  const rest = ((time % cycle) + cycle) % cycle;
  return cycle - rest < EPSILON ? 0 : rest;
}

// The widest interval of departures from the first stop line that finds every gate green.
function widestBand(gates, cycle) {
  let open = null;
  for (const gate of gates) {
    if (gate.green.some(([start, end]) => end - start >= cycle - EPSILON)) continue;
    const spans = gate.green.map(([start, end]) => {
      const from = wrap(start - gate.time, cycle);
      return [from, from + end - start];
    });
    open = open === null ? spans : overlaps(open, spans, cycle);
  }
  if (open === null) return { start: 0, width: gates.length ? cycle : 0 };
  return open.reduce(
    (best, [start, end]) => (end - start > best.width + EPSILON ? { start, width: end - start } : best),
    { start: 0, width: 0 },
  );
}

function overlaps(spans, others, cycle) {
  const found = [];
  for (const [start, end] of spans) {
    for (const [from, to] of others) {
      for (const turn of [-cycle, 0, cycle]) {
        const [first, last] = [Math.max(start, from + turn), Math.min(end, to + turn)];
        if (last - first > EPSILON) found.push([first, last]);
      }
    }
  }
  return found;
}
