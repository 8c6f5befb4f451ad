"use strict";
// One program of a plan under edit: its offset, its splits within the safety rules, and its XML.

const tidy = (seconds) => +seconds.toFixed(3);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

class Timing {
  constructor(data, step) {
    Object.assign(this, data, { step });
    this.reset();
  }

  reset() {
    this.delay = 0;
    // The seconds by which each phase's green is longer than planned.
    this.gains = this.phases.map(() => 0);
  }

  get hasNewSplits() {
    return this.gains.some(Boolean);
  }

  get isEdited() {
    return this.delay !== 0 || this.hasNewSplits;
  }

  get newOffset() {
    return tidy(wrap(this.offset + this.delay, this.cycle));
  }

  // The offset that the page shows. An imported controller's refers to the event that its file names.
  get shownOffset() {
    if (!this.shown) return this.newOffset;
    const times = this.shown.events.map((event) => this.at(event));
    return tidy(wrap((this.shown.isLater ? Math.max : Math.min)(...times), this.cycle));
  }

  shift(weights) {
    return sum(weights.map((weight, phase) => weight * this.gains[phase]));
  }

  // Where a planned moment is now. The event that the offset refers to stays put when splits change.
  at([time, weights]) {
    const earliest = (share) => Math.min(...this.reference.map(([when, own]) => when + share * this.shift(own)));
    return time + this.delay + (this.hasNewSplits ? this.shift(weights) - earliest(1) + earliest(0) : 0);
  }

  setDelay(seconds) {
    const delay = tidy(this.step * Math.round(wrap(seconds, this.cycle) / this.step));
    this.delay = delay < this.cycle ? delay : 0;
  }

  // What these phases can give up, in whole steps, before they reach their safe minimums.
  spare(phases) {
    const steps = (phase) => (this.phases[phase].green + this.gains[phase] - this.phases[phase].least) / this.step;
    return this.step * sum(phases.map((phase) => Math.floor(steps(phase) + EPSILON)));
  }

  // The first of the phases takes all of a gain. A loss falls on one after the other.
  share(phases, seconds) {
    for (const phase of phases) {
      const own = Math.max(seconds, -this.spare([phase]));
      this.gains[phase] = tidy(this.gains[phase] + own);
      seconds -= own;
    }
  }

  // The lists of phases that grow with this one, and those that shrink for it. A phase that ends at the
  // barrier moves the barrier in both rings.
  partners(phase) {
    const side = this.barriers.find((rings) => rings.flat().includes(phase));
    const ring = side.find((phases) => phases.includes(phase));
    const place = ring.indexOf(phase);
    if (this.barriers.length === 1 || place < ring.length - 1) {
      return [[[phase]], [[...ring.slice(place + 1), ...ring.slice(0, place)]]];
    }
    const lastFirst = (phases) => [...phases].reverse();
    const beyond = this.barriers.find((rings) => rings !== side);
    return [side.map((phases) => (phases === ring ? [phase] : lastFirst(phases))), beyond.map(lastFirst)];
  }

  split(phase) {
    return tidy(this.phases[phase].split + this.gains[phase]);
  }

  splitRange(phase) {
    const [growing, shrinking] = this.partners(phase).map((lists) => Math.min(...lists.map((own) => this.spare(own))));
    return [tidy(this.split(phase) - growing), tidy(this.split(phase) + shrinking)];
  }

  setSplit(phase, seconds) {
    const [shortest, longest] = this.splitRange(phase);
    const wanted = Math.min(longest, Math.max(shortest, seconds)) - this.split(phase);
    const gain = this.step * Math.round(wanted / this.step);
    const [growing, shrinking] = this.partners(phase);
    growing.forEach((phases) => this.share(phases, gain));
    shrinking.forEach((phases) => this.share(phases, -gain));
  }

  // `program` is a whole <tlLogic> with its phases in running order.
  writeInto(program) {
    program.setAttribute("offset", this.newOffset);
    const phases = program.querySelectorAll("phase");
    for (const [place, name, time, weights, least] of this.attributes) {
      if (this.shift(weights)) phases[place].setAttribute(name, tidy(Math.max(least, time + this.shift(weights))));
    }
  }
}

// The plan's own text with the edits. Whatever they do not touch stays as it is.
function editedPlan(text, timings, additions) {
  const parsed = (source) => new DOMParser().parseFromString(source, "application/xml");
  const xml = parsed(text);
  const root = xml.documentElement;
  const add = (node) => root.append("    ", node, "\n");
  const named = ({ signal, program }) =>
    [...root.querySelectorAll("tlLogic")].filter((node) => node.getAttribute("id") === signal && node.getAttribute("programID") === program);
  const whole = (timing) => named(timing).find((node) => node.querySelector("phase"));
  const isShort = (timing) => timing.shortForm && !timing.hasNewSplits;

  for (const signal of new Set(timings.filter((timing) => timing.isEdited).map((timing) => timing.signal))) {
    const own = timings.filter((timing) => timing.signal === signal);
    const added = [...parsed(`<additional>${additions.get(signal) ?? ""}</additional>`).documentElement.children];
    own.forEach((timing, index) => added[index] && timing.writeInto(added[index]));
    if (!own.every((timing) => !timing.isEdited || isShort(timing) || whole(timing))) {
      // The plan has no copy of the program to edit, so one is added, with its schedule if it needs one.
      added.forEach(add);
      continue;
    }
    own.forEach((timing, index) => {
      if (!timing.isEdited) return;
      if (!isShort(timing)) {
        added[index].setAttribute("programID", timing.program);
        whole(timing).replaceWith(added[index]);
      }
      const stating = named(timing).filter((node) => node.hasAttribute("offset"));
      if (!stating.length) {
        stating.push(xml.createElement("tlLogic"));
        stating[0].setAttribute("id", signal);
        stating[0].setAttribute("programID", timing.program);
        add(stating[0]);
      }
      stating.forEach((node) => node.setAttribute("offset", timing.newOffset));
    });
  }
  if (timings.some((timing) => timing.isEdited)) add(xml.createComment(" Edited in the report, and not simulated since. "));
  const nodes = [...xml.childNodes].map((node) => new XMLSerializer().serializeToString(node));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${nodes.join("\n")}\n`;
}
