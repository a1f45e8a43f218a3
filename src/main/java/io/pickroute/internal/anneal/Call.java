package io.pickroute.internal.anneal;

/**
 * A vehicle's use of a place that it has to share: a stay in a lane with all its picks there, a drop, or a passage over a
 * depot. An {@link Itinerary} fills it in again and again.
 */
final class Call {
    /** Stands for no task and no cell. */
    static final int NONE = -1;

    int vehicle;
    /** The lane, or {@link PickLanes#NONE} on a cell of drops. */
    int lane;
    /** The cell of its first service. */
    int cell;
    /** The position of that service in the tour, or {@link #NONE} for a passage. */
    int task;
    /** The ticks on an empty floor from the end of the last call to its first service. */
    int way;
    /** Those from there to the end of its last service. */
    int duration;
    /** The tick before which its releases do not let it begin. */
    int release;

    /** The ticks in the lane before the first pick, and after the last. */
    int lead;

    int trail;
    /** The least and the greatest position of its picks. */
    int low;

    int high;
    boolean entersLow;
    boolean leavesLow;

    /** On a cell of drops with two neighbours, the one that it comes from and the one that it leaves for; else {@link #NONE}. */
    int comesFrom;

    int leavesFor;

    /** The tick of its first service, as last simulated. */
    int begin;
    /** The tick at which the vehicle goes on from its last service. */
    int end;

    /** Returns the tick at which the vehicle is out of the lane. */
    int exit() {
        return end + trail;
    }

    /** Returns whether the other call would be given the same times. */
    boolean isTimedLike(Call other) {
        if (lane != other.lane || way != other.way || duration != other.duration || release != other.release) {
            return false;
        }
        return lane == PickLanes.NONE
                ? cell == other.cell && comesFrom == other.comesFrom && leavesFor == other.leavesFor
                : lead == other.lead
                        && trail == other.trail
                        && low == other.low
                        && high == other.high
                        && entersLow == other.entersLow
                        && leavesLow == other.leavesLow;
    }

    /** Returns whether this vehicle can do its picks behind one that is in its lane, and both get out. */
    boolean canFollow(Call ahead) {
        boolean staysBehind = entersLow ? high < ahead.low : low > ahead.high;
        return staysBehind && (leavesLow == entersLow || ahead.leavesLow != entersLow);
    }

    /** Returns whether this vehicle had better let one go first that enters at a tick: it comes soon, and goes farther. */
    boolean yieldsTo(Call other, int tick) {
        return entersLow == other.entersLow
                && tick - (begin - lead) < begin + duration + trail - tick
                && canFollow(other);
    }
}
