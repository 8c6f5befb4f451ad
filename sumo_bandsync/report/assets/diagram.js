"use strict";
// Draws one time-space diagram. Names reach the page only as text nodes and attribute values.

const MARGIN = { left: 46, top: 6, bottom: 36 };
// In pixels: a signal's bar, the mark of its protected turn, and the width below which names give way to numbers.
const [BAR, TURN_MARK, NARROW] = [6, 2, 640];
const CLOCK_TICKS = [5, 10, 15, 30, 60, 120, 300, 600, 1800];

function shape(parent, tag, attributes, text) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  if (text !== undefined) node.textContent = text;
  return parent.appendChild(node);
}

function ticks(low, high, most, gaps) {
  const rough = (high - low) / most;
  const power = 10 ** Math.floor(Math.log10(rough));
  const gap = [...(gaps ?? []), ...[1, 2, 5, 10].map((factor) => factor * power)].find((each) => each >= rough);
  const found = [];
  for (let count = Math.ceil(low / gap); count * gap <= high; count++) found.push(count * gap + 0);
  return found;
}

function clockText(time) {
  const [hours, ...rest] = new Date(Math.round(time) * 1000).toISOString().slice(11, 19).split(":");
  return [+hours, ...rest].join(":");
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

// The gates of a direction under the edits. `timings` has one for each signal that can be edited.
function editedGates(way, cycle, timings) {
  return way.gates.map((gate) => {
    const at = (moment) => timings[gate.signal]?.at(moment) ?? moment[0];
    const lights = gate.lights.map(([kind, start, end]) => [kind, at(start), at(end)]);
    const spans = lights.filter(([kind]) => kind === "green").map((light) => light.slice(1));
    // A signal on half the cycle shows each green twice.
    const turns = Array.from({ length: cycle ? Math.round(cycle / gate.cycle) : 1 }, (_, turn) => turn * gate.cycle);
    const isFull = spans.some(([start, end]) => end - start >= gate.cycle - EPSILON);
    const green = isFull ? [[0, cycle ?? gate.cycle]] : turns.flatMap((turn) => spans.map((span) => span.map((time) => time + turn)));
    return { ...gate, lights, spans, green };
  });
}

// Each direction's gates, its band through all of them, and its bands between neighbours.
function measure(scene, timings) {
  const band = (gates) => (scene.cycle ? widestBand(gates, scene.cycle) : { start: 0, width: 0 });
  return scene.ways.map((way) => {
    const gates = editedGates(way, scene.cycle, timings);
    return { cycle: scene.cycle, line: way.line, gates, band: band(gates), links: gates.slice(1).map((gate, place) => band([gates[place], gate])) };
  });
}

class Diagram {
  constructor(svg, scene, corridor, data) {
    Object.assign(this, { svg, scene, corridor, colours: data.colours, lightNames: data.lights, unit: data.length });
    this.tracks = scene.ways.map(unpackTracks);
    const stations = corridor.signals.flatMap((signal) => signal.stations);
    const margin = Math.max(10, ((Math.max(...stations) - Math.min(...stations)) * 28) / corridor.height);
    [this.low, this.high] = [Math.min(...stations) - margin, Math.max(...stations) + margin];
  }

  x(time) {
    return +((this.inner.width * (time - this.view.begin)) / (this.view.end - this.view.begin)).toFixed(1);
  }

  y(station) {
    return +((this.inner.height * (this.high - station)) / (this.high - this.low)).toFixed(1);
  }

  timeAt(event) {
    const x = event.clientX - this.svg.getBoundingClientRect().left - MARGIN.left;
    return this.view.begin + (x / this.inner.width) * (this.view.end - this.view.begin);
  }

  timeText(time) {
    return this.corridor.clock ? clockText(time) : `${tidy(time)} s`;
  }

  // Each of the `ways` has its gates, and the stretches of it that have bands of their own.
  // Recorded vehicles and lights belong to the plan without any edit.
  draw(view, ways, timings) {
    const width = Math.max(200, this.svg.clientWidth);
    const longest = Math.max(...this.corridor.signals.map((signal) => signal.label.length));
    this.view = view;
    this.isNarrow = width < NARROW;
    const right = this.isNarrow ? 34 : Math.min(0.33 * width, 50 + 6.2 * longest);
    this.inner = { width: width - MARGIN.left - right, height: this.corridor.height };
    this.svg.setAttribute("viewBox", `0 0 ${width} ${this.inner.height + MARGIN.top + MARGIN.bottom}`);
    this.svg.replaceChildren();
    const outer = shape(this.svg, "g", { transform: `translate(${MARGIN.left} ${MARGIN.top})` });
    this.drawAxes(outer);
    const plot = shape(outer, "svg", this.inner);
    const recorded = this.scene.run !== null && !timings.some((timing) => timing?.isEdited);
    const outlines = view.ways.flatMap((index) => ways[index].stretches.map((stretch) => this.drawBands(plot, index, stretch)));
    for (const index of recorded ? view.ways : []) this.drawTracks(plot, index);
    // Dense traffic would hide the bands, so their edges go on top.
    for (const outline of recorded ? outlines : []) shape(plot, "path", { class: "edge", ...outline });
    for (const index of view.ways) {
      for (const gate of ways[index].gates) this.drawLights(plot, index, gate, recorded, timings[gate.signal]);
    }
    shape(outer, "rect", { class: "frame", ...this.inner });
    this.drawNames(outer, right);
  }

  drawAxes(parent) {
    const { width, height } = this.inner;
    const { clock, signals } = this.corridor;
    for (const time of ticks(this.view.begin, this.view.end, width / 70, clock ? CLOCK_TICKS : null)) {
      shape(parent, "path", { class: "grid", d: `M${this.x(time)} 0V${height}` });
      shape(parent, "text", { x: this.x(time), y: height + 15, "text-anchor": "middle" }, clock ? clockText(time) : time);
    }
    const { name, factor } = this.unit;
    for (const distance of ticks(this.low * factor, this.high * factor, height / 55)) {
      shape(parent, "text", { x: -4, y: this.y(distance / factor) + 4, "text-anchor": "end" }, distance);
    }
    shape(parent, "text", { x: width / 2, y: height + 31, "text-anchor": "middle" }, clock ? "Time of day" : "Simulation time, s");
    shape(parent, "text", { transform: `translate(-36 ${height / 2}) rotate(-90)`, "text-anchor": "middle" }, `Distance, ${name}`);
    for (const [first, last] of signals.map((signal) => signal.stations)) {
      shape(parent, "rect", { class: "junction", y: this.y(last) - 0.5, width, height: this.y(first) - this.y(last) + 1 });
    }
  }

  drawNames(parent, room) {
    const { width } = this.inner;
    const { signals, sheetLink } = this.corridor;
    const ys = signals.map(({ stations }) => this.y(sum(stations) / 2));
    const places = spread(ys.map((y) => -y), 13);
    signals.forEach(({ label, sheet }, index) => {
      shape(parent, "path", { class: "frame", d: `M${width} ${ys[index]}L${width + 9} ${-places[index]}` });
      const link = shape(parent, "a", { href: sheetLink(sheet) });
      const words = this.isNarrow ? sheet + 1 : `(${sheet + 1}) ${label}`;
      const text = shape(link, "text", { x: width + 12, y: 4 - places[index], "data-tip": label }, words);
      const most = room - 13;
      if (text.getComputedTextLength() > most) {
        text.setAttribute("textLength", most);
        text.setAttribute("lengthAdjust", "spacingAndGlyphs");
      }
    });
  }

  bandPath(band, line, cycle) {
    const edge = (start, points) => points.map(([time, station]) => `${this.x(start + time)} ${this.y(station)}`).join("L");
    let path = "";
    if (!band.width || !line.length) return path;
    const first = Math.floor((this.view.begin - line.at(-1)[0] - band.start) / cycle) - 1;
    for (let start = band.start + first * cycle; start + line[0][0] < this.view.end; start += cycle) {
      path += `M${edge(start, line)}L${edge(start + band.width, [...line].reverse())}Z`;
    }
    return path;
  }

  drawBands(parent, index, { cycle, line, gates, band, links }) {
    const [name, fill] = [this.corridor.names[index], this.colours.band[index]];
    links.forEach((link, place) => {
      const d = this.bandPath(link, line.filter(([time]) => gates[place].time <= time && time <= gates[place + 1].time), cycle);
      shape(parent, "path", { d, fill, opacity: 0.13, "data-tip": `The ${name} band between these neighbours: ${link.width.toFixed(1)} s` });
    });
    const d = this.bandPath(band, line, cycle);
    const tip = `The ${name} band: ${band.width.toFixed(1)} s, and ${line.at(-1)?.[0].toFixed(0)} s from end to end`;
    shape(parent, "path", { d, fill, opacity: 0.4, "data-tip": tip });
    return { d, stroke: fill };
  }

  drawTracks(parent, index) {
    for (const { name, points } of this.tracks[index]) {
      const [first, last] = [points[0], points.at(-1)];
      if (last[0] < this.view.begin || first[0] > this.view.end) continue;
      shape(parent, "path", {
        class: "track",
        stroke: this.colours.track[index],
        d: `M${points.map(([time, station]) => `${this.x(time)} ${this.y(station)}`).join("L")}`,
        "data-tip": `Vehicle ${name}: ${Math.round(Math.abs(last[1] - first[1]) * this.unit.factor)} ${this.unit.name} in ${last[0] - first[0]} s`,
      });
    }
  }

  // The outbound bar lies below its stop line and the inbound one above. Lights are painted over the red.
  drawLights(parent, index, gate, recorded, timing) {
    const { begin, end } = this.view;
    if (!recorded && gate.cycle === null) return;
    const lights = recorded ? [["red", ...this.scene.run], ...gate.shown] : [["red", begin, end]];
    for (const [kind, start, stop] of recorded ? [] : gate.lights) {
      for (let turn = Math.floor((begin - stop) / gate.cycle) * gate.cycle; start + turn < end; turn += gate.cycle) {
        lights.push([kind, start + turn, stop + turn]);
      }
    }
    const bar = shape(parent, "g", timing ? { "data-signal": gate.signal } : {});
    const where = `${this.corridor.signals[gate.signal].label}, ${this.corridor.names[index]}`;
    for (const [kind, start, stop] of lights.filter(([, start, stop]) => stop > begin && start < end)) {
      const [from, to] = [this.x(Math.max(start, begin)), this.x(Math.min(stop, end))];
      const y = this.y(gate.station) + (index ? -1 : 1) * (kind === "turn" ? BAR + TURN_MARK : BAR / 2 + 0.5);
      shape(bar, "path", {
        class: kind,
        d: `M${from} ${y}H${to}`,
        stroke: this.colours.light[kind],
        "stroke-width": kind === "turn" ? TURN_MARK : BAR,
        // Stripes are counted from the plot's edge, so that those of overlapping lights agree.
        ...(kind === "unsure" && { "stroke-dasharray": "3 2", "stroke-dashoffset": from }),
        "data-tip": `${where}: ${this.lightNames[kind].toLowerCase()}${kind === "red" ? "" : ` from ${this.timeText(start)} for ${tidy(stop - start)} s`}`,
      });
    }
  }
}
