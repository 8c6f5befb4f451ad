"use strict";
// Zoom, pan, hover, and the editing of offsets.

const DATA = JSON.parse(document.getElementById("data").textContent);
const SHORTEST_VIEW = 20;
const LONGEST_VIEW = 2400;
// For each plan, program to its edit. Corridors that share a signal share its edit.
const EDITS = DATA.plans.map(() => new Map());

const keyOf = (edit) => JSON.stringify([edit.signal, edit.program]);
const tidy = (seconds) => +seconds.toFixed(3);

function editedPlan(plan) {
  const xml = new DOMParser().parseFromString(DATA.plans[plan], "application/xml");
  for (const element of xml.querySelectorAll("tlLogic")) {
    const change = EDITS[plan].get(keyOf({ signal: element.getAttribute("id"), program: element.getAttribute("programID") }));
    if (!change) continue;
    const { edit, delay } = change;
    const offset = edit.written ? edit.written[Math.round(delay / DATA.step)] : wrap(edit.offset + delay, edit.cycle);
    element.setAttribute("offset", tidy(offset));
  }
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(xml.documentElement)}\n`;
}

class Corridor {
  constructor(section) {
    Object.assign(this, DATA.corridors[section.dataset.corridor], { section });
    this.view = { begin: this.window[0], end: this.window[1], ways: [0, 1] };
    this.figures = [...section.querySelectorAll("figure[data-stage]")].map((figure) => {
      const { stage } = figure.dataset;
      const diagram = new Diagram(figure.querySelector("svg"), DATA.scenes[this[stage]], this.signals, DATA.colours);
      this.watchPointer(diagram);
      return { diagram, caption: figure.querySelector("output"), editable: stage === "after" };
    });
    this.inputs = [...section.querySelectorAll("input[data-signal]")];
    this.inputs.forEach((input, signal) => this.watchInput(input, signal));
    this.watchTools();
  }

  get delays() {
    return this.signals.map(({ edit }) => (edit && EDITS[this.plan].get(keyOf(edit))?.delay) || 0);
  }

  setDelay(signal, seconds) {
    const { edit } = this.signals[signal];
    const delay = tidy(DATA.step * Math.round(wrap(seconds, edit.cycle) / DATA.step));
    EDITS[this.plan].set(keyOf(edit), { edit, delay: delay < edit.cycle ? delay : 0 });
    CORRIDORS.filter((other) => other.plan === this.plan).forEach((other) => other.draw());
  }

  draw() {
    const edited = this.delays;
    for (const { diagram, caption, editable } of this.figures) {
      const delays = editable ? edited : edited.map(() => 0);
      diagram.draw(this.view, delays, editable);
      const { cycle, ways, run } = diagram.scene;
      const widths = diagram.bands(delays).map((band) => band.width);
      const bands = widths.flatMap((width, way) => (ways[way].gates.length ? [`${WAYS[way]} band ${width.toFixed(1)} s`] : []));
      const note = delays.some(Boolean) ? ` Edited and not simulated${run ? ", so vehicles are hidden" : ""}.` : "";
      caption.textContent = (cycle ? `Cycle ${cycle} s, ${bands.join(", ")}.` : "No common cycle, so no band.") + note;
      [caption.dataset.outbound, caption.dataset.inbound] = widths;
    }
    this.inputs.forEach((input, signal) => {
      const { edit } = this.signals[signal];
      if (edit && input !== document.activeElement) input.value = tidy(wrap(edit.offset + edited[signal], edit.cycle));
    });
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
      const { signal } = event.target.dataset;
      drag = { signal, time: diagram.timeAt(event), delay: this.delays[signal] };
      document.activeElement?.blur();
      svg.setPointerCapture(event.pointerId);
    });
    svg.addEventListener("pointermove", (event) => {
      if (!drag) return;
      const moved = diagram.timeAt(event) - drag.time;
      if (drag.signal === undefined) this.pan(-moved);
      else this.setDelay(drag.signal, drag.delay + moved);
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

  watchInput(input, signal) {
    const { edit } = this.signals[signal];
    input.disabled = !edit;
    input.step = DATA.step;
    input.addEventListener("input", () => {
      if (Number.isFinite(input.valueAsNumber)) this.setDelay(signal, input.valueAsNumber - edit.offset);
    });
    input.addEventListener("blur", () => this.draw());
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
    on("[data-role=reset]", "click", () => {
      EDITS[this.plan].clear();
      CORRIDORS.forEach((corridor) => corridor.draw());
    });
    this.section.querySelector("[data-role=download]").disabled = !DATA.plans[this.plan];
    on("[data-role=download]", "click", () => {
      const link = document.createElement("a");
      link.href = URL.createObjectURL(new Blob([editedPlan(this.plan)], { type: "application/xml" }));
      link.download = "edited.add.xml";
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60000);
    });
  }
}

const CORRIDORS = [...document.querySelectorAll("section.corridor")].map((section) => new Corridor(section));
CORRIDORS.forEach((corridor) => corridor.draw());

document.addEventListener("pointermove", (event) => {
  const tip = document.getElementById("tip");
  const text = event.target.dataset?.tip;
  tip.hidden = !text;
  if (!text) return;
  tip.textContent = text;
  tip.style.left = "0";
  tip.style.left = `${Math.max(0, Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 20))}px`;
  tip.style.top = `${event.clientY + 16}px`;
});
