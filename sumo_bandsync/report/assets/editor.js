"use strict";
// Each plan with its timing sheets and its download, and what the whole page does on a click or a hover.

const DATA = JSON.parse(document.getElementById("data").textContent);

class Plan {
  constructor(article, number) {
    const { text, timings, additions } = DATA.plans[number];
    const all = (selector) => [...article.querySelectorAll(selector)];
    const on = (role, act) => article.querySelector(`[data-role=${role}]`)?.addEventListener("click", act);
    this.article = article;
    this.timings = timings.map((data) => data && new Timing(data, DATA.step));
    this.editable = this.timings.filter(Boolean);
    this.sheets = all(".sheet");
    this.sheets.forEach((sheet, index) => this.watchSheet(sheet, this.timings[index]));
    const part = (kind, index) => document.getElementById(`plan-${number}-${kind}-${index}`);
    this.corridors = DATA.corridors[number].map((data, index) => new Corridor(part("corridor", index), data, this));
    this.streets = DATA.streets[number].map((data, index) => new Street(part("street", index), data, this));
    on("unfold", () => this.sheets.forEach((sheet) => (sheet.open = true)));
    on("reset", () => {
      this.editable.forEach((timing) => timing.reset());
      all(".sheet .note").forEach((note) => (note.hidden = true));
      this.show();
    });
    on("download", () => {
      const link = document.createElement("a");
      link.href = URL.createObjectURL(new Blob([editedPlan(text, this.editable, new Map(additions))], { type: "application/xml" }));
      link.download = "edited.add.xml";
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60000);
    });
  }

  watchSheet(sheet, timing) {
    sheet.querySelectorAll("[data-role=offset]").forEach((input) => watchOffset(input, timing, () => this.show()));
    sheet.querySelectorAll(".phases input").forEach((input, phase) => {
      input.step = DATA.step;
      // Not on each key, or the 1 of 15 would already squeeze the phase and hand its time to another.
      input.addEventListener("change", () => {
        const [wanted, [shortest, longest], note] = [input.valueAsNumber, timing.splitRange(phase), sheet.querySelector(".note")];
        if (Number.isFinite(wanted)) timing.setSplit(phase, wanted);
        note.hidden = !(wanted < shortest || wanted > longest);
        note.textContent = `This split can be ${shortest} to ${longest} s. Beyond that, a phase would fall below its safe minimum.`;
        input.value = timing.split(phase);
        this.show();
      });
    });
  }

  show() {
    const edited = new Set(this.editable.filter((timing) => timing.isEdited).map((timing) => timing.signal)).size;
    this.article.classList.toggle("edited", edited > 0);
    document.querySelector("header").classList.toggle("edited", !!document.querySelector(".plan.edited"));
    this.article.querySelector(".bar output").textContent = edited ? `${edited} signal${edited > 1 ? "s" : ""} edited` : "";
    this.article.querySelector("[data-role=reset]").hidden = !edited;
    this.timings.forEach((timing, index) => timing && this.showSheet(this.sheets[index], timing));
    [...this.streets, ...this.corridors].forEach((part) => part.draw());
  }

  showSheet(sheet, timing) {
    // A city has hundreds of sheets, and a drag changes one.
    const state = [timing.delay, ...timing.gains].join();
    if (sheet.dataset.shown === state) return;
    sheet.dataset.shown = state;
    showOffset(sheet.querySelector("[data-role=offset]"), timing);
    sheet.querySelectorAll(".by-splits").forEach((node) => node.classList.toggle("stale", timing.hasNewSplits));
    sheet.querySelectorAll(".phases input").forEach((input, phase) => {
      const [{ cells }, { green }, gain] = [input.closest("tr"), timing.phases[phase], timing.gains[phase]];
      input.value = timing.split(phase);
      follow(cells[3], gain ? tidy(green + gain) : null);
      follow(cells[7], null);
      const maximum = parseFloat(cells[7].textContent);
      if (gain && maximum) follow(cells[7], tidy(maximum > green + 0.01 ? Math.max(maximum, green + gain) : green + gain));
    });
  }
}

const PLANS = [...document.querySelectorAll(".plan")].map((article, number) => new Plan(article, number));
const showAll = () => PLANS.forEach((plan) => plan.show());
showAll();

let shownWidth = innerWidth;
addEventListener("resize", () => {
  if (shownWidth !== innerWidth) showAll();
  shownWidth = innerWidth;
  document.getElementById("tip").hidden = true;
});

// Paper shows everything but the extras that the reader has left folded.
let unfolded = [];
addEventListener("beforeprint", () => {
  unfolded = [...document.querySelectorAll("details:not(.extra, [open])")];
  unfolded.forEach((details) => (details.open = true));
  showAll();
});
addEventListener("afterprint", () => unfolded.forEach((details) => (details.open = false)));

document.addEventListener("click", (event) => {
  const target = event.target.closest("a[href^='#']")?.getAttribute("href");
  if (target) document.querySelector(target).open = true;
});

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
