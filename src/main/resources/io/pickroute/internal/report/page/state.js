import { byId, onClick } from "./dom.js";
import { clamp } from "./numbers.js";
import { data, vehicles } from "./plan.js";

/** What the reader has chosen. Each part of the page watches the keys it shows. */

/** @import { Item, Vehicle } from "./plan.js" */

/** In a larger fleet the routes hide the floor, so they start switched off. */
const MOST_ROUTES = 12;

export const state = {
  time: 0,
  /** The last whole tick, for what changes only once a tick. */
  tick: 0,
  playing: false,
  /** Ticks a second. */
  speed: data.end > 60 ? 5 : 2,
  selection: /** @type {Vehicle | Item | null} */ (null),
  following: false,
  /** The cell that a list has pointed at. */
  mark: /** @type {Cell | null} */ (null),
  routes: vehicles.length <= MOST_ROUTES,
  heat: false,
  dark: false,
};

/** @typedef {keyof typeof state} Key */

/** @type {{ keys: Key[], show: () => void }[]} */
const watchers = [];

/**
 * Calls `show` now, and whenever one of the keys changes.
 * @param {Key[]} keys
 * @param {() => void} show
 */
export function watch(keys, show) {
  watchers.push({ keys, show });
  show();
}

/** @param {Partial<typeof state>} changes */
export function update(changes) {
  const before = { ...state };
  Object.assign(state, changes);
  state.time = clamp(state.time, 0, data.end);
  state.tick = Math.floor(state.time);
  for (const { keys, show } of watchers) {
    if (keys.some((key) => state[key] !== before[key])) {
      show();
    }
  }
}

/**
 * Pauses on the nearest tick.
 * @param {number} time
 */
export function seek(time) {
  update({ time: Math.round(time), playing: false });
}

/** @param {Vehicle | Item | null} selection */
export function select(selection) {
  update({ selection, following: selection !== null, mark: null });
}

/**
 * Ties a button to a switch of the state.
 * @param {string} id
 * @param {"routes" | "heat" | "following"} key
 */
export function bindSwitch(id, key) {
  onClick(id, () => update({ [key]: !state[key] }));
  watch([key], () => byId(id).setAttribute("aria-pressed", `${state[key]}`));
}
