"use strict";
// A whole street's diagram: the lights of all its signals, and the bands of each of its sections.

class Street extends TimeSpace {
  constructor(section, data, plan) {
    super(section, data, plan);
    this.rows = [...section.querySelector(".sections tbody").rows];
  }

  draw() {
    if (!this.section.open) return;
    const [{ diagram, caption }] = this.figures;
    const ways = this.scene.ways.map((way) => ({ gates: editedGates(way, null, this.timings), stretches: [] }));
    let isStale = false;
    this.sections.forEach(({ corridor, shifts }, row) => {
      const { scene, timings } = this.plan.corridors[corridor];
      const isEdited = timings.some((timing) => timing?.isEdited);
      measure(scene, timings).forEach((way, index) => {
        const line = way.line.map(([time, station]) => [time, station + shifts[index]]);
        ways[index].stretches.push({ ...way, line });
        if (way.gates.length) follow(this.rows[row].cells[3 + index], isEdited ? way.band.width.toFixed(1) : null);
        isStale ||= lagsBehind(way.gates, timings);
      });
    });
    diagram.draw(this.view, ways, this.timings);
    const isBlank = ways.some(({ gates }) => gates.some((gate) => gate.cycle === null));
    caption.textContent = `Each section has its own bands.${isBlank ? " A signal that runs free has no planned lights." : ""}`;
    this.markStale(caption, isStale);
    this.showKeys();
  }
}
