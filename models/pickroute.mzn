% Collision-free order picking on a grid: the least makespan, up to a horizon.
% `pickroute export INSTANCE --to minizinc` writes this model with the data of an instance.
% Cells are numbered row by row from 1. The output is a plan of bare paths, which `pickroute check` reads.

int: horizon;
int: columns;
set of int: FLOOR;
set of int: DEPOT;
int: drop_time;
int: density_limit;

int: vehicles;
set of int: VEHICLE = 1..vehicles;
array[VEHICLE] of string: id;  % as JSON text
array[VEHICLE] of int: start;
array[VEHICLE] of int: capacity;

int: items;
set of int: ITEM = 1..items;
array[ITEM] of set of int: access;
array[ITEM] of int: pick_time;
array[ITEM] of int: release;

include "alldifferent.mzn";
include "table.mzn";

set of int: TICK = 0..horizon;

function int: row(int: c) = (c - 1) div columns + 1;
function int: column(int: c) = (c - 1) mod columns + 1;
function int: blocks(int: a, int: b) = abs(row(a) - row(b)) + abs(column(a) - column(b));
function set of int: around(int: c) =
  {n | n in {c - columns, c - 1, c, c + 1, c + columns} where n in FLOOR /\ blocks(c, n) <= 1};

array[VEHICLE, TICK] of var FLOOR: at;
array[ITEM] of var VEHICLE: carrier;
array[ITEM] of var TICK: pick;  % the tick at which the item's pick starts
array[ITEM] of var TICK: drop;  % the tick at which its drop starts
var TICK: makespan;

% move
array[int] of int: step_list = [if k = 1 then c else n endif | c in FLOOR, n in around(c), k in 1..2];
array[int, 1..2] of int: steps = array2d(1..length(step_list) div 2, 1..2, step_list);
constraint forall(v in VEHICLE)(at[v, 0] = start[v]);
constraint forall(v in VEHICLE, t in 1..horizon)(table([at[v, t - 1], at[v, t]], steps));

% cell
constraint forall(t in TICK)(alldifferent([at[v, t] | v in VEHICLE]) :: domain);

% swap
constraint forall(v, w in VEHICLE where v < w, t in 1..horizon)(at[v, t] != at[w, t - 1] \/ at[w, t] != at[v, t - 1]);

% density
constraint forall(c in FLOOR where min(vehicles, card(around(c))) > density_limit, t in TICK)(
  sum(v in VEHICLE)(at[v, t] in around(c)) <= density_limit);

predicate stands(var int: v, var int: from, int: ticks, set of int: cells) =
  at[v, from] in cells /\ forall(t in 1..ticks)(at[v, from + t] = at[v, from]);

% pick
constraint forall(i in ITEM)(pick[i] >= release[i] /\ stands(carrier[i], pick[i], pick_time[i], access[i]));

% drop: keeping an item aboard through a drop is allowed here, and never shortens a plan
constraint forall(i in ITEM)(drop[i] >= pick[i] + pick_time[i] /\ stands(carrier[i], drop[i], drop_time, DEPOT));

% service: items whose drops start together share one. The ticks between two services are at least the
% blocks between their cells, which the moves imply; saying so lets a solver see it sooner.
function int: apart(set of int: A, set of int: B) = min(a in A, b in B)(blocks(a, b));
predicate in_turn(var int: a, int: a_ticks, var int: b, int: b_ticks, int: travel) =
  a + a_ticks + travel <= b \/ b + b_ticks + travel <= a;
constraint forall(i, j in ITEM where i < j)(carrier[i] = carrier[j] ->
  in_turn(pick[i], pick_time[i], pick[j], pick_time[j], apart(access[i], access[j]))
  /\ (drop[i] = drop[j] \/ in_turn(drop[i], drop_time, drop[j], drop_time, 0)));
constraint forall(i, j in ITEM)(carrier[i] = carrier[j] ->
  in_turn(pick[i], pick_time[i], drop[j], drop_time, apart(access[i], DEPOT)));

% capacity: an item takes up room from the start of its pick until it is delivered
constraint forall(i in ITEM)(
  sum(j in ITEM)(carrier[j] = carrier[i] /\ pick[j] <= pick[i] /\ pick[i] < drop[j] + drop_time)
    <= capacity[carrier[i]]);

% objective
constraint makespan = max([0] ++ [drop[i] + drop_time | i in ITEM]);

solve :: seq_search([
    int_search([makespan] ++ carrier, input_order, indomain_min),
    int_search(pick ++ drop, smallest, indomain_min),
    int_search(array1d(at), dom_w_deg, indomain_min)])
  minimize makespan;

output ["{\"makespan\": \(makespan), \"vehicles\": [\n", join(",\n", [
  " {\"id\": " ++ id[v] ++ ", \"path\": ["
    ++ join(", ", ["[\(row(fix(at[v, t]))), \(column(fix(at[v, t])))]" | t in 0..fix(makespan)]) ++ "]}"
  | v in VEHICLE]), "]}\n"];
