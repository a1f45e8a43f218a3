package io.pickroute.internal.route;

import io.pickroute.internal.grid.Grid;
import io.pickroute.internal.grid.Problem;
import java.util.Arrays;

/**
 * Who is where when, up to a horizon. Timed paths may conflict; the table counts the breaches of the cell, swap and density
 * rules, and the count is 0 exactly when there is none.
 *
 * <p>A page holds 64 ticks of one cell, a bit a tick, and exists only once someone has been near. Counters are stored
 * one binary digit a word, so that a stay of any length within a page is added in a few operations.
 */
final class ReservationTable {
    /** The tick returned when nothing more is to come. */
    static final int NEVER = Integer.MAX_VALUE / 2;

    /** The number of vehicles on the cell, in three digits. */
    private static final int HERE = 0;
    /** The number of vehicles on and beside the cell, in four digits. */
    private static final int CROWD = 3;
    /** The ticks at which the crowd has reached the density limit. */
    private static final int FULL = 7;
    /** For each neighbour, the ticks at which an odd number of vehicles arrive there from this cell. */
    private static final int LEAVING = 8;

    private static final int PAGE = 12;
    private static final long[] BLANK = new long[PAGE];
    private static final long[][] NO_PAGES = {};

    private final Grid grid;
    private final int limit;
    private final boolean crowds;
    private final long[][][] pages;
    /**
     * By cell and word, the ticks at which one more vehicle there would break the cell rule or the density rule. The routers
     * read little else, so it is kept together.
     */
    private final long[][] blocked;
    /** By cell, the number of words up to the last that has a page. */
    private final int[] words;

    private int horizon;
    private long breaches;

    ReservationTable(Problem problem) {
        grid = problem.grid;
        limit = problem.density;
        crowds = limit < Math.min(problem.vehicles, Problem.NO_DENSITY_LIMIT);
        pages = new long[grid.size][][];
        Arrays.fill(pages, NO_PAGES);
        blocked = new long[grid.size][0];
        words = new int[grid.size];
    }

    int horizon() {
        return horizon;
    }

    /** Sets the last tick that counts. The table must be empty. */
    void setHorizon(int tick) {
        horizon = tick;
    }

    long breaches() {
        return breaches;
    }

    void add(TimedPath timedPath) {
        change(timedPath, 0, horizon, true);
    }

    void remove(TimedPath timedPath) {
        change(timedPath, 0, horizon, false);
    }

    /** Returns the bits of a word of 64 ticks that lie within a range of ticks. */
    static long ticks(int word, int from, int through) {
        return (word == from >> 6 ? -1L << from : -1L) & (word == through >> 6 ? -1L >>> ~through : -1L);
    }

    /** Returns the ticks of a word at which a vehicle on the cell breaks the cell or density rule, itself placed or not. */
    long conflicts(int cell, int word, boolean placed) {
        if (!placed) {
            return blocked(cell, word);
        }
        long[] page = read(cell, word);
        long bits = page[HERE + 1] | page[HERE + 2];
        for (int k = 0; crowds && k < grid.around[cell].length; k++) {
            long[] crowd = read(grid.around[cell][k], word);
            bits |= crowd[FULL] == 0 ? 0 : atLeast(crowd, limit + 1);
        }
        return bits;
    }

    boolean isBlocked(int cell, int tick) {
        return (blocked(cell, tick >> 6) >>> tick & 1) != 0;
    }

    /** Returns a bit for each of 64 ticks from the given one, which may be negative: set where the cell is blocked. */
    long blockedFrom(int cell, int tick) {
        long low = tick < 0 ? 0 : blocked(cell, tick >> 6) >>> tick;
        return tick < -63 ? 0 : low | blocked(cell, (tick >> 6) + 1) << 1 << ~tick;
    }

    /** Returns the first tick from the given one at which the cell is blocked, or {@link #NEVER}. */
    int nextBlocked(int cell, int tick) {
        long[] row = blocked[cell];
        long mask = -1L << tick;
        for (int word = tick >> 6; word < words[cell]; word++) {
            long bits = row[word] & mask;
            if (bits != 0) {
                return (word << 6) + Long.numberOfTrailingZeros(bits);
            }
            mask = -1L;
        }
        return NEVER;
    }

    /** Returns the first tick from the given one at which the cell is not blocked. */
    int nextFree(int cell, int tick) {
        long mask = -1L << tick;
        for (int word = tick >> 6; ; word++) {
            long bits = ~blocked(cell, word) & mask;
            if (bits != 0) {
                return (word << 6) + Long.numberOfTrailingZeros(bits);
            }
            mask = -1L;
        }
    }

    /** Returns the first tick from the given one at which a stay of so many more ticks can begin. */
    int nextOpening(int cell, int tick, int duration) {
        int free = nextFree(cell, tick);
        for (int taken = nextBlocked(cell, free); taken <= free + duration; taken = nextBlocked(cell, free)) {
            free = nextFree(cell, taken);
        }
        return free;
    }

    /** Returns whether a step that arrives at the tick meets a vehicle going the other way. */
    boolean isHeadOn(int from, int to, int tick) {
        return (read(to, tick >> 6)[LEAVING + side(to, from)] >>> tick & 1) != 0;
    }

    /** Numbers a cell's neighbours. Cells are numbered row by row, so at most one lies farther off on either side. */
    private static int side(int cell, int neighbour) {
        return (neighbour < cell ? 0 : 2) + (Math.abs(neighbour - cell) == 1 ? 0 : 1);
    }

    /** Adds or removes a range of ticks of a path, with the steps that end in it. */
    void change(TimedPath timedPath, int first, int last, boolean adding) {
        int[] cells = timedPath.cells;
        int[] arrivals = timedPath.arrivals;
        for (int stay = timedPath.movesBy(first);
                stay < cells.length && Math.max(first, arrivals[stay]) <= last;
                stay++) {
            int before = cells[stay == 0 || arrivals[stay] < first ? stay : stay - 1];
            stay(before, cells[stay], Math.max(first, arrivals[stay]), timedPath.departure(stay, last), adding);
        }
    }

    /** Adds or removes a range of ticks of a path that gives the cell at each tick. */
    void change(int[] path, int first, int last, boolean adding) {
        for (int from = first; from <= last; ) {
            int through = from;
            while (through < last && path[through + 1] == path[from]) {
                through++;
            }
            stay(from == 0 ? path[0] : path[from - 1], path[from], from, through, adding);
            from = through + 1;
        }
    }

    private void stay(int before, int cell, int from, int through, boolean adding) {
        for (int word = from >> 6; word <= through >> 6; word++) {
            occupy(cell, word, ticks(word, from, through), adding);
        }
        if (before != cell) {
            toggleStep(before, cell, from);
        }
    }

    private void toggleStep(int from, int to, int tick) {
        long[] page = write(from, tick >> 6);
        int index = LEAVING + side(from, to);
        page[index] ^= 1L << tick;
        if (isHeadOn(from, to, tick)) {
            breaches += (page[index] >>> tick & 1) != 0 ? 1 : -1;
        }
    }

    private void occupy(int cell, int word, long ticks, boolean adding) {
        long[] page = write(cell, word);
        long before = occupied(page);
        count(page, HERE, CROWD, ticks, adding);
        breaches += adding ? Long.bitCount(before & ticks) : -Long.bitCount(occupied(page) & ticks);
        if (!crowds) {
            blocked[cell][word] = occupied(page);
            return;
        }
        long nearFull = 0;
        for (int centre : grid.around[cell]) {
            long[] crowd = write(centre, word);
            long wasFull = crowd[FULL];
            count(crowd, CROWD, FULL, ticks, adding);
            crowd[FULL] = atLeast(crowd, limit);
            nearFull |= crowd[FULL];
            if ((wasFull | crowd[FULL]) != 0) {
                breaches += adding ? Long.bitCount(wasFull & ticks) : -Long.bitCount(crowd[FULL] & ticks);
                if (wasFull != crowd[FULL]) {
                    refreshAround(centre, word);
                }
            }
        }
        blocked[cell][word] = occupied(page) | nearFull;
    }

    private void refreshAround(int centre, int word) {
        for (int cell : grid.around[centre]) {
            long[] page = write(cell, word);
            long ticks = occupied(page);
            for (int other : grid.around[cell]) {
                ticks |= read(other, word)[FULL];
            }
            blocked[cell][word] = ticks;
        }
    }

    /** Adds or subtracts 1 at the given ticks, in the counter whose digits lie in a range of the page. */
    private static void count(long[] page, int first, int end, long ticks, boolean adding) {
        long carry = ticks;
        for (int digit = first; digit < end && carry != 0; digit++) {
            page[digit] ^= carry;
            carry &= adding ? ~page[digit] : page[digit];
        }
    }

    private static long occupied(long[] page) {
        return page[HERE] | page[HERE + 1] | page[HERE + 2];
    }

    private static long atLeast(long[] page, int crowd) {
        long fourOrMore = page[CROWD + 2] | page[CROWD + 3];
        return switch (crowd) {
            case 1 -> fourOrMore | page[CROWD + 1] | page[CROWD];
            case 2 -> fourOrMore | page[CROWD + 1];
            case 3 -> fourOrMore | (page[CROWD + 1] & page[CROWD]);
            case 4 -> fourOrMore;
            default -> page[CROWD + 3] | (page[CROWD + 2] & (page[CROWD + 1] | page[CROWD]));
        };
    }

    private long blocked(int cell, int word) {
        long[] row = blocked[cell];
        return word < row.length ? row[word] : 0;
    }

    private long[] read(int cell, int word) {
        long[][] row = pages[cell];
        return word < row.length ? row[word] : BLANK;
    }

    @SuppressWarnings("ReferenceEquality") // the one blank page stands for all that were never written
    private long[] write(int cell, int word) {
        long[] page = read(cell, word);
        return page != BLANK ? page : newPage(cell, word);
    }

    private long[] newPage(int cell, int word) {
        int length = pages[cell].length;
        if (word >= length) {
            pages[cell] = Arrays.copyOf(pages[cell], Math.min(Math.max(word, 2 * length), horizon >> 6) + 1);
            Arrays.fill(pages[cell], length, pages[cell].length, BLANK);
            blocked[cell] = Arrays.copyOf(blocked[cell], pages[cell].length);
        }
        words[cell] = Math.max(words[cell], word + 1);
        pages[cell][word] = new long[PAGE];
        return pages[cell][word];
    }
}
