/** What PageData.java writes into the page. */

/** Row and column, both from 1. */
type Cell = [number, number];

/** From one tick to another. */
interface Span {
  from: number;
  to: number;
}

interface Service extends Span {
  drop: boolean;
  items: string[];
  /** How many items are aboard afterwards. */
  load: number;
}

interface VehicleData {
  id: string;
  badge: string;
  fill: string;
  ink: string;
  /** Missing for a vehicle that the instance lacks. */
  capacity?: number;
  /** The tick at which it last handles an item. */
  finish: number;
  /** One letter a tick: U, D, L or R, "." to stay, J for the next of the jumps. */
  moves: string;
  /** The start, then the cell of each J. */
  jumps: Cell[];
  services: Service[];
  waits: Span[];
  use?: { travel: number; service: number; waiting: number; congestion: number };
}

interface ItemData {
  id: string;
  rack: Cell;
  release: number;
  labels: { name: string; value: string }[];
}

interface Violation {
  rule: string;
  tick: number;
  cell?: Cell;
  vehicles: string[];
  message: string;
}

interface Progress {
  seconds: number;
  makespan?: number;
  bound: number;
}

interface Claim {
  /** Whether it comes from a file, not from the run that wrote the page. */
  quoted: boolean;
  bound: number;
  reason: string;
  seconds: number;
  history: Progress[];
}

interface PageData {
  name: string;
  status: "optimal" | "feasible" | "infeasible" | "unknown" | "valid" | "invalid";
  planned: boolean;
  /** Only of a valid plan. */
  makespan?: number;
  /** The last tick to play. */
  end: number;
  claim?: Claim;
  notes: string[];
  layout: string[];
  vehicles: VehicleData[];
  items: ItemData[];
  /** Where vehicles are held up, the worst first. */
  heat: { cell: Cell; ticks: number }[];
  violations: Violation[];
  /** Whether the checker may have left some out. */
  moreViolations: boolean;
}
