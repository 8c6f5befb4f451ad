"use strict";
// A diagram's zoom, pan and dragging of offsets, and a corridor's tables, which follow an edit.

const SHORTEST_VIEW = 20;
const LONGEST_VIEW = 2400;
const PIXELS_PER_CYCLE = 90;

// Shows a figure that follows the edits, or with `null` the one that was computed.
function follow(cell, text) {
  cell.dataset.computed ??= cell.textContent;
  cell.textContent = text ?? cell.dataset.computed;
}

function watchOffset(input, timing, changed) {
  input.disabled = !timing;
  input.step = "any";
  input.addEventListener("input", () => {
    if (!Number.isFinite(input.valueAsNumber)) return;
    timing.setDelay(input.valueAsNumber - timing.shownOffset + timing.delay);
    changed();
  });
  input.addEventListener("blur", () => (input.value = timing.shownOffset));
}

function showOffset(input, timing) {
  if (timing && input !== document.activeElement) input.value = timing.shownOffset;
}

// Whether an edited split has moved a green in a way that the page cannot work out.
const lagsBehind = (gates, timings) => gates.some((gate) => !gate.followsSplits && timings[gate.signal]?.hasNewSplits);

class TimeSpace {
  constructor(section, data, plan) {
    Object.assign(this, data, { section, plan, sheetLink: (sheet) => `#${plan.sheets[sheet].id}` });
    this.timings = this.signals.map(({ sheet }) => plan.timings[sheet]);
    this.scene = DATA.scenes[this.after];
    // A phone starts with fewer cycles.
    const fitting = Math.max(2, innerWidth / PIXELS_PER_CYCLE - 1.3) * (this.scene.cycle ?? 90);
    this.view = { begin: this.window[0], end: Math.min(this.window[1], this.window[0] + fitting), ways: [0, 1] };
    this.figures = [...section.querySelectorAll("figure[data-stage]")].map((figure) => {
      const { stage } = figure.dataset;
      const diagram = new Diagram(figure.querySelector("svg"), stage === "before" ? DATA.scenes[this.before] : this.scene, this, DATA);
      this.watchPointer(diagram);
      return { diagram, caption: figure.querySelector("output"), timings: stage === "before" ? [] : this.timings };
    });
    this.key = section.querySelector(".key");
    this.key.textContent = this.signals.map(({ sheet, label }) => `(${sheet + 1})\u00a0${label}`).join(", ");
    this.watchTools();
    section.addEventListener("toggle", () => this.draw(), { capture: true });
  }

  showKeys() {
    this.key.hidden = !this.figures.some(({ diagram }) => diagram.isNarrow);
    for (const key of this.section.querySelectorAll("[data-light]")) {
      key.hidden = !this.section.querySelector(`.diagram .${key.dataset.light}`);
    }
  }

  markStale(caption, isStale) {
    for (const node of [caption, ...this.section.querySelectorAll("[data-follows]")]) node.classList.toggle("stale", isStale);
  }

  zoom(factor, about) {
    const { begin, end } = this.view;
    const scale = Math.min(LONGEST_VIEW, Math.max(SHORTEST_VIEW, (end - begin) * factor)) / (end - begin);
    Object.assign(this.view, { begin: about + (begin - about) * scale, end: about + (end - about) * scale });
    this.draw();
  }

  pan(seconds) {
    this.view.begin += seconds;
    this.view.end += seconds;
    this.draw();
  }

  watchPointer(diagram) {
    const { svg } = diagram;
    let drag = null;
    svg.addEventListener("pointerdown", (event) => {
      if (event.target.closest("a")) return;
      const timing = this.timings[event.target.closest("[data-signal]")?.dataset.signal];
      drag = { timing, time: diagram.timeAt(event), delay: timing?.delay };
      svg.setPointerCapture(event.pointerId);
      document.activeElement?.blur();
    });
    svg.addEventListener("pointermove", (event) => {
      if (!drag) return;
      const moved = diagram.timeAt(event) - drag.time;
      if (!drag.timing) return this.pan(-moved);
      drag.timing.setDelay(drag.delay + moved);
      this.plan.show();
    });
    // A finger that starts on a bar and then scrolls the page has not meant to move the bar.
    svg.addEventListener("pointercancel", () => {
      drag?.timing?.setDelay(drag.delay);
      this.plan.show();
    });
    svg.addEventListener("lostpointercapture", () => (drag = null));
    svg.addEventListener(
      "wheel",
      (event) => {
        // A plain wheel keeps scrolling the page.
        if (!event.ctrlKey && !event.metaKey) return;
        event.preventDefault();
        this.zoom(event.deltaY < 0 ? 0.8 : 1.25, diagram.timeAt(event));
      },
      { passive: false },
    );
  }

  watchTools() {
    const on = (selector, type, act) =>
      this.section.querySelectorAll(selector).forEach((node) => node.addEventListener(type, () => act(node)));
    on("[data-zoom]", "click", (button) => this.zoom(+button.dataset.zoom, (this.view.begin + this.view.end) / 2));
    on("[data-pan]", "click", (button) => this.pan(button.dataset.pan * (this.view.end - this.view.begin)));
    on("[data-role=direction]", "change", (select) => {
      this.view.ways = select.value.split(",").map(Number);
      this.draw();
    });
  }
}

class Corridor extends TimeSpace {
  constructor(section, data, plan) {
    super(section, data, plan);
    this.inputs = [...section.querySelectorAll(".timing input")];
    this.inputs.forEach((input, signal) => watchOffset(input, this.timings[signal], () => plan.show()));
  }

  draw() {
    if (!this.section.open) return;
    for (const { diagram, caption, timings } of this.figures) {
      const { cycle, run } = diagram.scene;
      const ways = measure(diagram.scene, timings);
      const isEmpty = !run && ways.every(({ gates }) => gates.every((gate) => gate.cycle === null));
      diagram.svg.toggleAttribute("hidden", isEmpty);
      if (diagram.svg.closest("details").open && !isEmpty) diagram.draw(this.view, ways.map((way) => ({ gates: way.gates, stretches: [way] })), timings);
      const isEdited = timings.some((timing) => timing?.isEdited);
      const bands = ways.flatMap(({ gates, band }, way) => (gates.length ? [`${this.names[way]} band ${band.width.toFixed(1)} s`] : []));
      const isBlank = !run && ways.some(({ gates }) => gates.some((gate) => gate.cycle === null));
      caption.textContent = [
        cycle ? `Cycle ${cycle} s, ${bands.join(", ")}.` : "No common cycle, so no band.",
        isBlank ? "A signal that runs free has no planned lights." : "",
        isEdited ? `Edited and not simulated${run ? ", so vehicles are hidden" : ""}.` : run ? "Lights and vehicles as simulated." : "",
      ].join(" ").trim();
      [caption.dataset.outbound, caption.dataset.inbound] = ways.map(({ band }) => band.width);
      if (timings.length) this.fillTables(ways, isEdited, caption);
    }
    this.showKeys();
  }

  fillTables(ways, isEdited, caption) {
    const { cycle } = this.scene;
    const rows = (role) => [...this.section.querySelector(`.${role} tbody`).rows];
    const set = (cell, text) => follow(cell, isEdited ? text : null);
    const own = (gates, signal) => gates.filter((gate) => gate.signal === signal);
    const driven = ways.filter(({ gates }) => gates.length);
    const bands = sum(driven.map(({ band }) => band.width));
    const greens = sum(driven.map(({ gates }) => Math.min(...gates.map(({ signal }) => cycle && widestBand(own(gates, signal), cycle).width))));
    const { cells } = rows("bands").at(-1);
    set(cells[0], "Edited");
    ways.forEach(({ gates, band }, way) => gates.length && set(cells[2 + way], band.width.toFixed(1)));
    set(cells[4], `${(cycle ? (100 * bands) / driven.length / cycle : 0).toFixed(0)}%`);
    set(cells[5], `${(greens ? (100 * bands) / greens : 0).toFixed(0)}%`);
    const links = ways.flatMap((way) => way.links);
    rows("links").forEach((row, link) => set(row.cells[5], links[link].width.toFixed(1)));
    rows("timing").forEach((row, signal) => {
      ways.forEach(({ gates, band }, way) => set(row.cells[4 + way], this.greenText(own(gates, signal), band)));
      showOffset(this.inputs[signal], this.timings[signal]);
    });
    this.markStale(caption, driven.some(({ gates }) => lagsBehind(gates, this.timings)));
  }

  // The longest green, or with a star the shorter one that the band uses.
  greenText(gates, band) {
    if (!gates.length || gates[0].cycle === null) return "-";
    const longest = (spans) => Math.max(0, ...spans.map(([start, end]) => end - start));
    const holdsBand = (gate) => ([start, end]) => wrap(band.start + band.width / 2 + gate.time - start, gate.cycle) <= end - start;
    const most = Math.min(...gates.map((gate) => longest(gate.spans)));
    const used = band.width ? Math.min(...gates.map((gate) => longest(gate.spans.filter(holdsBand(gate))))) : most;
    return `${+used.toFixed(2)}${used < most - 0.01 ? "*" : ""}`;
  }
}
