import { byId } from "./dom.js";
import { pan } from "./floor.js";
import { cycleVehicles } from "./inspector.js";
import { data } from "./plan.js";
import { seek, select } from "./state.js";
import { changeSpeed, stepBy, togglePlay } from "./transport.js";

/** The keyboard. */

const PAN_PIXELS = 80;

/** The keys that press a button. @type {Record<string, string>} */
const BUTTON_KEYS = {
  "+": "zoom-in",
  "=": "zoom-in",
  "-": "zoom-out",
  0: "fit",
  f: "follow",
  r: "routes",
  h: "heat",
  t: "theme",
  "?": "help",
};

/** @type {Record<string, (event: KeyboardEvent) => void>} */
const ACTION_KEYS = {
  " ": togglePlay,
  arrowleft: (event) => stepBy(event.shiftKey ? -10 : -1),
  arrowright: (event) => stepBy(event.shiftKey ? 10 : 1),
  home: () => seek(0),
  end: () => seek(data.end),
  "[": () => changeSpeed(-1),
  "]": () => changeSpeed(1),
  w: () => pan(0, -PAN_PIXELS),
  a: () => pan(-PAN_PIXELS, 0),
  s: () => pan(0, PAN_PIXELS),
  d: () => pan(PAN_PIXELS, 0),
  n: () => cycleVehicles(1),
  p: () => cycleVehicles(-1),
  "/": () => byId("find").focus(),
};

/** Whether the focus came by Tab. Then Space presses the focused button; after a click it still plays. */
let tabbing = false;

/** @param {KeyboardEvent} event */
function pressKey(event) {
  const key = (event.key ?? "").toLowerCase();
  const { target } = event;
  tabbing ||= key === "tab";
  if (key === "escape" && target === byId("find")) {
    byId("find").blur();
  }
  const shortcut = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState("AltGraph");
  if (
    shortcut ||
    target === byId("find") ||
    (key === " " && tabbing && target !== byId("scrubber") && target !== document.body)
  ) {
    return;
  }
  if (key === "escape") {
    select(null);
  } else if (key in BUTTON_KEYS) {
    event.preventDefault();
    byId(BUTTON_KEYS[key]).click();
  } else if (key in ACTION_KEYS) {
    event.preventDefault();
    ACTION_KEYS[key](event);
  }
}

export function startKeys() {
  addEventListener("keydown", pressKey);
  addEventListener("pointerdown", () => {
    tabbing = false;
  });
}
