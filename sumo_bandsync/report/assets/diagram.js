"use strict";
// Draws one time-space diagram. Names reach the page only as text nodes and attribute values.

const WAYS = ["outbound", "inbound"];
const PLOT = { width: 960, left: 52, right: 170, top: 6, bottom: 36 };

function shape(parent, tag, attributes, text) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  if (text !== undefined) node.textContent = text;
  return parent.appendChild(node);
}

function ticks(low, high, most) {
  const rough = (high - low) / most;
  const power = 10 ** Math.floor(Math.log10(rough));
  const gap = power * [1, 2, 5, 10].find((factor) => factor * power >= rough);
  const found = [];
  for (let count = Math.ceil(low / gap); count * gap <= high; count++) found.push(count * gap + 0);
  return found;
}

// Rising places, moved apart until labels at them do not overlap.
function spread(places, gap) {
  const [up, down] = [[...places], [...places]];
  for (let index = 1; index < places.length; index++) {
    const back = places.length - 1 - index;
    up[index] = Math.max(up[index], up[index - 1] + gap);
    down[back] = Math.min(down[back], down[back + 1] - gap);
  }
  return up.map((place, index) => (place + down[index]) / 2);
}

function unpackTracks(way) {
  return way.tracks.map(([name, ...deltas]) => {
    const points = [];
    for (let index = 0, time = 0, station = 0; index < deltas.length; index += 2) {
      points.push([(time += deltas[index]), (station += deltas[index + 1])]);
    }
    return { name, points };
  });
}

class Diagram {
  constructor(svg, scene, signals, colours) {
    Object.assign(this, { svg, scene, signals, colours });
    this.tracks = scene.ways.map(unpackTracks);
    this.height = Math.max(340, 130 + 38 * signals.length);
    const stations = scene.ways.flatMap((way) => way.gates.map((gate) => gate.station));
    const margin = 0.07 * (Math.max(...stations) - Math.min(...stations)) + 10;
    [this.low, this.high] = [Math.min(...stations) - margin, Math.max(...stations) + margin];
    this.inner = { width: PLOT.width - PLOT.left - PLOT.right, height: this.height - PLOT.top - PLOT.bottom };
    svg.setAttribute("viewBox", `0 0 ${PLOT.width} ${this.height}`);
  }

  x(time) {
    return +((this.inner.width * (time - this.view.begin)) / (this.view.end - this.view.begin)).toFixed(1);
  }

  y(station) {
    return +((this.inner.height * (this.high - station)) / (this.high - this.low)).toFixed(1);
  }

  timeAt(event) {
    const box = this.svg.getBoundingClientRect();
    const x = ((event.clientX - box.left) * PLOT.width) / box.width - PLOT.left;
    return this.view.begin + (x / this.inner.width) * (this.view.end - this.view.begin);
  }

  bands(delays) {
    const { cycle, ways } = this.scene;
    return ways.map((way) => (cycle ? widestBand(way.gates, cycle, (gate) => delays[gate.signal]) : { start: 0, width: 0 }));
  }

  // `delays` are the edits, by signal. Recorded vehicles and lights belong to the plan without any.
  draw(view, delays, editable) {
    this.view = view;
    this.svg.replaceChildren();
    const outer = shape(this.svg, "g", { transform: `translate(${PLOT.left} ${PLOT.top})` });
    this.drawAxes(outer);
    const plot = shape(outer, "svg", this.inner);
    const recorded = this.scene.run !== null && delays.every((delay) => delay === 0);
    const bands = this.bands(delays);
    const outlines = view.ways.map((index) => this.drawBand(plot, index, bands[index]));
    for (const index of recorded ? view.ways : []) this.drawTracks(plot, index);
    // Dense traffic would hide the bands, so their edges go on top.
    for (const outline of outlines.filter(Boolean)) shape(plot, "path", { class: "edge", ...outline });
    for (const index of view.ways) this.drawReds(plot, index, delays, recorded, editable);
    shape(outer, "rect", { class: "frame", ...this.inner });
  }

  drawAxes(parent) {
    const { width, height } = this.inner;
    for (const time of ticks(this.view.begin, this.view.end, 10)) {
      shape(parent, "path", { class: "grid", d: `M${this.x(time)} 0V${height}` });
      shape(parent, "text", { x: this.x(time), y: height + 15, "text-anchor": "middle" }, time);
    }
    for (const station of ticks(this.low, this.high, 7)) {
      shape(parent, "text", { x: -6, y: this.y(station) + 4, "text-anchor": "end" }, station);
    }
    shape(parent, "text", { x: width / 2, y: height + 31, "text-anchor": "middle" }, "Simulation time, s");
    shape(parent, "text", { transform: `translate(-41 ${height / 2}) rotate(-90)`, "text-anchor": "middle" }, "Distance, m");
    const labels = spread(this.signals.map((signal) => -this.y(signal.station)), 13);
    this.signals.forEach((signal, index) => {
      const y = this.y(signal.station);
      shape(parent, "path", { class: "grid", d: `M0 ${y}H${width}` });
      shape(parent, "path", { class: "frame", d: `M${width} ${y}L${width + 9} ${-labels[index]}` });
      shape(parent, "text", { x: width + 12, y: 4 - labels[index], "data-tip": signal.id }, `${index + 1}: ${signal.short}`);
    });
  }

  drawBand(parent, index, band) {
    const { line } = this.scene.ways[index];
    const { cycle } = this.scene;
    if (!band.width) return null;
    const edge = (start, points) => points.map(([time, station]) => `${this.x(start + time)} ${this.y(station)}`).join("L");
    let path = "";
    const first = Math.floor((this.view.begin - line.at(-1)[0] - band.start) / cycle) - 1;
    for (let start = band.start + first * cycle; start < this.view.end; start += cycle) {
      path += `M${edge(start, line)}L${edge(start + band.width, [...line].reverse())}Z`;
    }
    const tip = `The ${WAYS[index]} band: ${band.width.toFixed(1)} s, and ${line.at(-1)[0].toFixed(0)} s from end to end`;
    shape(parent, "path", { d: path, fill: this.colours.band[index], opacity: 0.28, "data-tip": tip });
    return { d: path, stroke: this.colours.band[index] };
  }

  drawTracks(parent, index) {
    for (const { name, points } of this.tracks[index]) {
      const [first, last] = [points[0], points.at(-1)];
      if (last[0] < this.view.begin || first[0] > this.view.end) continue;
      shape(parent, "path", {
        class: "track",
        stroke: this.colours.track[index],
        d: `M${points.map(([time, station]) => `${this.x(time)} ${this.y(station)}`).join("L")}`,
        "data-tip": `Vehicle ${name}: ${Math.abs(last[1] - first[1])} m in ${last[0] - first[0]} s`,
      });
    }
  }

  drawReds(parent, index, delays, recorded, editable) {
    for (const gate of this.scene.ways[index].gates) {
      const signal = this.signals[gate.signal];
      // The two directions' reds are nudged apart, because their stop lines can be a pixel from each other.
      const y = this.y(gate.station) - 4 * index;
      for (const [start, end] of this.reds(gate, delays[gate.signal], recorded)) {
        const box = { x: this.x(start), width: (this.x(end) - this.x(start)).toFixed(1) };
        const tip = { "data-tip": `${signal.id}: ${WAYS[index]} red from ${start.toFixed(1)} to ${end.toFixed(1)} s` };
        shape(parent, "rect", { ...box, ...tip, y, height: 4, fill: this.colours.red[index] });
        if (editable && signal.edit) {
          shape(parent, "rect", { ...box, ...tip, y: y - 4, height: 12, class: "handle", "data-signal": gate.signal });
        }
      }
    }
  }

  reds(gate, delay, recorded) {
    const { begin, end } = this.view;
    let [from, to, greens] = [begin - 1000, end + 1000, []];
    if (recorded) {
      [[from, to], greens] = [this.scene.run, gate.shown];
    } else if (gate.green === null) {
      return [];
    } else {
      for (let turn = Math.floor((from - delay) / gate.cycle) - 1; turn * gate.cycle + delay < to; turn++) {
        greens.push(...gate.green.map((span) => span.map((time) => time + turn * gate.cycle + delay)));
      }
    }
    const edges = [from, ...greens.flat(), to];
    const found = [];
    for (let place = 0; place < edges.length; place += 2) {
      const [start, stop] = [edges[place], edges[place + 1]];
      if (stop - start > EPSILON && stop > begin && start < end) found.push([start, stop]);
    }
    return found;
  }
}
