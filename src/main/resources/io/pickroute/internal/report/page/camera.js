import { clamp } from "./numbers.js";
import { columns, data, pointOf, rows } from "./plan.js";

/** Which part of the floor the stage shows. */

/** @import { Point } from "./plan.js" */

const LARGEST_SCALE = 110;
/** Pixels kept round the floor, for the row and column numbers. */
const MARGIN = 28;
const MARGIN_ABOVE = 20;

const offGrid = data.violations.some(({ cell }) => cell && data.layout[cell[0] - 1]?.[cell[1] - 1] === undefined);
/** Cells kept round the floor, for a vehicle that leaves it. */
const rim = offGrid ? 1 : 0;

/** The point at the stage's centre, the pixels a cell, and the stage's size. */
export const camera = { x: 0, y: 0, scale: 0, width: 0, height: 0 };

function fittingScale() {
  const across = (camera.width - 2 * MARGIN) / (columns + 2 * rim);
  const down = (camera.height - 2 * MARGIN_ABOVE) / (rows + 2 * rim);
  return clamp(Math.min(across, down), 0.001, LARGEST_SCALE);
}

/**
 * @param {number} centre
 * @param {number} cells
 * @param {number} room the pixels from the centre to the margin
 */
function keepInView(centre, cells, room) {
  const slack = Math.max(0, cells / 2 + rim - room / camera.scale);
  return clamp(centre, (cells + 1) / 2 - slack, (cells + 1) / 2 + slack);
}

/**
 * Centres a point as far as the floor's edges allow.
 * @param {Point} point
 * @param {number} scale
 */
export function lookAt({ x, y }, scale = camera.scale) {
  camera.scale = clamp(scale, fittingScale(), LARGEST_SCALE);
  camera.x = keepInView(x, columns, camera.width / 2 - MARGIN);
  camera.y = keepInView(y, rows, camera.height / 2 - MARGIN_ABOVE);
}

/**
 * Takes a new size of the stage. A floor that was shown whole still is.
 * @param {number} width
 * @param {number} height
 */
export function resizeCamera(width, height) {
  const whole = camera.scale <= fittingScale();
  Object.assign(camera, { width, height });
  lookAt(camera, whole ? 0 : camera.scale);
}

/**
 * Zooms, keeping still what lies under the given pixel.
 * @param {number} factor
 */
export function zoomCamera(factor, left = camera.width / 2, top = camera.height / 2) {
  const anchor = pointUnder(left, top);
  const scale = clamp(camera.scale * factor, fittingScale(), LARGEST_SCALE);
  const share = camera.scale / scale;
  lookAt({ x: anchor.x + (camera.x - anchor.x) * share, y: anchor.y + (camera.y - anchor.y) * share }, scale);
}

/** @param {number} x */
export function leftOf(x) {
  return camera.width / 2 + (x - camera.x) * camera.scale;
}

/** @param {number} y */
export function topOf(y) {
  return camera.height / 2 + (y - camera.y) * camera.scale;
}

/**
 * @param {number} left
 * @param {number} top
 * @returns {Point}
 */
export function pointUnder(left, top) {
  return {
    x: camera.x + (left - camera.width / 2) / camera.scale,
    y: camera.y + (top - camera.height / 2) / camera.scale,
  };
}

/** @param {Point} point */
export function isInView({ x, y }) {
  return (
    (Math.abs(x - camera.x) - 1) * camera.scale < camera.width / 2 &&
    (Math.abs(y - camera.y) - 1) * camera.scale < camera.height / 2
  );
}

/**
 * Adds to the path a square round a cell's centre.
 * @param {CanvasRenderingContext2D} pen
 * @param {Cell} cell
 * @param {number} side in pixels
 */
export function addSquare(pen, cell, side, radius = 0) {
  const { x, y } = pointOf(cell);
  pen.roundRect(leftOf(x) - side / 2, topOf(y) - side / 2, side, side, radius);
}
