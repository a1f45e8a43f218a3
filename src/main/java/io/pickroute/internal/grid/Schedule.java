package io.pickroute.internal.grid;

/** A plan for a {@link Problem}, in its indices. The arrays are by vehicle, and shared: never write to them. */
public final class Schedule {
    /** The task of unloading all that belongs on the cell, which is never nothing. Every other task is an item to pick. */
    public static final int DROP = -1;

    /** The cell at each tick. A path may end early, and then waits; whatever follows the makespan is ignored. */
    public final int[][] paths;
    /** The services in order: an item, or {@link #DROP}. */
    public final int[][] tasks;
    /** The tick at which each task starts. */
    public final int[][] times;

    public final int makespan;
    /** The sum of the ticks by which items are delivered after they are due. */
    public final long lateness;
    /** The sum of the ticks at which items are delivered. */
    public final long totalDelivery;
    /** The sum of the ticks of each vehicle's last delivery. */
    public final long totalFinish;

    /** Takes over the arrays, and works out what the plan costs. */
    public Schedule(Problem problem, int[][] paths, int[][] tasks, int[][] times) {
        this.paths = paths;
        this.tasks = tasks;
        this.times = times;
        int last = problem.settled;
        long finishes = 0;
        for (int[] starts : times) {
            if (starts.length > 0) {
                last = Math.max(last, starts[starts.length - 1] + problem.dropTime);
                finishes += starts[starts.length - 1] + problem.dropTime;
            }
        }
        makespan = last;
        totalFinish = finishes;
        long late = 0;
        long total = 0;
        Hold hold = new Hold(problem);
        for (int v = 0; v < tasks.length; v++) {
            hold.start(v);
            for (int k = 0; k < tasks[v].length; k++) {
                if (tasks[v][k] >= 0) {
                    hold.add(tasks[v][k]);
                } else if (tasks[v][k] == DROP) {
                    int tick = times[v][k] + problem.dropTime;
                    for (int left = hold.drop(cellAt(v, times[v][k])); left > 0; left--) {
                        late += Math.max(0, tick - problem.due[hold.item(hold.size() + left - 1)]);
                        total += tick;
                    }
                }
            }
        }
        lateness = late;
        totalDelivery = total;
    }

    /** Returns a vehicle's cell at a tick, which may lie past the end of its path. */
    public int cellAt(int vehicle, int tick) {
        return paths[vehicle][Math.min(tick, paths[vehicle].length - 1)];
    }
}
