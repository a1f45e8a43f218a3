import { camera, lookAt, pointUnder, resizeCamera, zoomCamera } from "./camera.js";
import { byId, onClick } from "./dom.js";
import { drawGround } from "./ground.js";
import { columns, rows, whereIs } from "./plan.js";
import { bindSwitch, state, update, watch } from "./state.js";
import { drawTraffic } from "./traffic.js";

/** Keeps the stage's two layers in step with the state and the camera. */

/** @import { Point } from "./plan.js" */

const ZOOM_STEP = 1.5;
/** Pixels a cell at which ids can be read. */
const READABLE = 28;

let groundShown = "";

function drawFloor() {
  if (state.following && state.selection) {
    lookAt(whereIs(state.selection, state.time));
  }
  const ground = JSON.stringify([camera, state.heat, state.dark, devicePixelRatio]);
  if (ground !== groundShown) {
    groundShown = ground;
    byId("stage").dataset.camera = `${camera.x} ${camera.y} ${camera.scale}`;
    drawGround();
  }
  drawTraffic();
}

/**
 * @param {number} factor
 * @param {number} [left]
 * @param {number} [top]
 */
export function zoom(factor, left, top) {
  zoomCamera(factor, left, top);
  drawFloor();
}

/**
 * Moves the view by some pixels, which ends any following.
 * @param {number} right
 * @param {number} down
 */
export function pan(right, down) {
  update({ following: false });
  lookAt(pointUnder(camera.width / 2 + right, camera.height / 2 + down));
  drawFloor();
}

/**
 * Brings a point into view, near enough to read.
 * @param {Point} point
 */
export function reveal(point) {
  lookAt(point, Math.max(camera.scale, READABLE));
  drawFloor();
  byId("stage").scrollIntoView({ block: "nearest" });
}

export function startFloor() {
  const stage = byId("stage");
  stage.style.setProperty("--aspect", `${rows / columns}`);
  const measure = () => resizeCamera(stage.clientWidth, stage.clientHeight);
  measure();
  new ResizeObserver(() => {
    measure();
    drawFloor();
  }).observe(stage);
  onClick("zoom-in", () => zoom(ZOOM_STEP));
  onClick("zoom-out", () => zoom(1 / ZOOM_STEP));
  onClick("fit", () => zoom(0));
  bindSwitch("routes", "routes");
  bindSwitch("heat", "heat");
  watch(["time", "selection", "following", "mark", "routes", "heat", "dark"], drawFloor);
}
