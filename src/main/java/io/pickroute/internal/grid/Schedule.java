package io.pickroute.internal.grid;

/** A plan for a {@link Problem}, in its indices. The arrays are by vehicle, and shared: never write to them. */
public final class Schedule {
    /** The task of unloading everything aboard, which is never nothing. Every other task is an item to pick. */
    public static final int DROP = -1;

    /** The cell at each tick. A path may end early, and then waits; whatever follows the makespan is ignored. */
    public final int[][] paths;
    /** The services in order: an item, or {@link #DROP}. */
    public final int[][] tasks;
    /** The tick at which each task starts. */
    public final int[][] times;

    public final int makespan;

    /** Takes over the arrays, and works out the makespan. */
    public Schedule(Problem problem, int[][] paths, int[][] tasks, int[][] times) {
        this.paths = paths;
        this.tasks = tasks;
        this.times = times;
        int last = problem.settled;
        for (int[] starts : times) {
            if (starts.length > 0) {
                last = Math.max(last, starts[starts.length - 1] + problem.dropTime);
            }
        }
        makespan = last;
    }

    /** Returns a vehicle's cell at a tick, which may lie past the end of its path. */
    public int cellAt(int vehicle, int tick) {
        return paths[vehicle][Math.min(tick, paths[vehicle].length - 1)];
    }
}
