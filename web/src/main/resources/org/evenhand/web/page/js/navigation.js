// The five steps, which of them can be reached, and going between them.

import { button } from "./controls.js";
import { h } from "./dom.js";
import { isRead, isRuled, known } from "./known.js";
import { focusNext } from "./screen.js";
import { sure } from "./sure.js";
import { set, work } from "./work.js";

const hasAllocation = () => isRuled() && work.allocation !== null;

export const STEPS = [
  { key: "open", title: "Open", isReady: () => true },
  { key: "rules", title: "Rules", isReady: isRead },
  { key: "solve", title: "Solve", isReady: isRuled },
  { key: "adjust", title: "Adjust", isReady: hasAllocation },
  { key: "take", title: "Take away", isReady: hasAllocation },
];

/** The step that was asked for, or else the last before it that can be shown. */
export function currentStep() {
  const asked = STEPS.findIndex((step) => step.key === work.step);
  return sure(STEPS.slice(0, asked + 1).findLast((step) => step.isReady()));
}

/** @param {string} step */
export function goTo(step) {
  if (step !== work.step) history.pushState({ step }, "");
  arrive(step);
}

/** @param {string} step */
export function arrive(step) {
  focusNext("title");
  set({ step });
  scrollTo(0, 0);
}

/** @param {...View} text */
export const title = (...text) => h("h1", { id: "title", tabindex: -1 }, text);

/**
 * The button that leads on. A click may be what ends an edit, so it waits for that edit's answer.
 * @param {string} label @param {string} step @param {Action} andThen
 */
export function onward(label, step, andThen = () => {}) {
  const { isReady } = sure(STEPS.find(({ key }) => key === step));
  const go = async () => {
    await known.settled;
    if (!isReady()) return document.querySelector("main [role=alert]")?.scrollIntoView({ block: "center" });
    goTo(step);
    andThen();
  };
  return button(label, go, { kind: "primary", id: "onward" });
}

export function stepper() {
  const current = currentStep();
  /** @param {(typeof STEPS)[number]} step @param {number} index */
  const entry = (step, index) => {
    const properties = {
      id: `step-${step.key}`,
      "aria-current": step === current ? "step" : null,
      disabled: !step.isReady(),
    };
    return h(
      "li",
      h(
        "button",
        { type: "button", onclick: () => goTo(step.key), ...properties },
        h("b", index + 1),
        h("span", step.title),
      ),
    );
  };
  return h("nav.steps", { "aria-label": "Steps" }, h("ol", STEPS.map(entry)));
}
