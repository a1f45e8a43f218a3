package io.pickroute.internal.route;

import java.util.Arrays;

/**
 * The states of one route search, and the queue of those not yet expanded. A label says that the vehicle can be on a
 * cell at a tick, on some leg, at some cost, and may stay through a later tick. Of two labels with the same leg, cell
 * and last tick, one that is neither later nor dearer replaces the other.
 */
final class Labels {
    static final int NONE = -1;

    private static final int INDEX_BITS = 24;
    /** The most labels in one search. */
    static final int CAPACITY = 1 << 21;

    int[] leg = new int[256];
    int[] cell = new int[256];
    int[] tick = new int[256];
    int[] through = new int[256];
    int[] cost = new int[256];
    int[] parent = new int[256];
    /** The earliest last delivery from this label on. */
    int[] finish = new int[256];

    private int[] chain = new int[256];
    private boolean[] replaced = new boolean[256];
    private int[] buckets = new int[512];
    private long[] heap = new long[256];
    private int size;
    private int queued;

    int size() {
        return size;
    }

    void clear() {
        for (int label = 0; label < size; label++) {
            buckets[bucket(leg[label], cell[label], through[label])] = 0;
        }
        size = 0;
        queued = 0;
    }

    /** Returns a new label, or {@link #NONE} if a known one is as good. */
    int add(int onLeg, int onCell, int at, int until, int price) {
        if (size == leg.length) {
            grow();
        }
        int bucket = bucket(onLeg, onCell, until);
        for (int other = buckets[bucket] - 1; other >= 0; other = chain[other] - 1) {
            if (cell[other] == onCell && through[other] == until && leg[other] == onLeg) {
                if (tick[other] <= at && cost[other] <= price) {
                    return NONE;
                }
                replaced[other] |= at <= tick[other] && price <= cost[other];
            }
        }
        leg[size] = onLeg;
        cell[size] = onCell;
        tick[size] = at;
        through[size] = until;
        cost[size] = price;
        replaced[size] = false;
        chain[size] = buckets[bucket];
        buckets[bucket] = ++size;
        return size - 1;
    }

    /** Queues a label. The lowest rank comes out first, and of equal ranks the newest. */
    void enqueue(int label, long rank) {
        long entry = rank << INDEX_BITS | (~label & ((1 << INDEX_BITS) - 1));
        int at = queued++;
        while (at > 0 && heap[(at - 1) >> 1] > entry) {
            heap[at] = heap[(at - 1) >> 1];
            at = (at - 1) >> 1;
        }
        heap[at] = entry;
    }

    /** Returns the best queued label, or {@link #NONE}. */
    int poll() {
        while (queued > 0) {
            int label = (int) ~heap[0] & ((1 << INDEX_BITS) - 1);
            long last = heap[--queued];
            int at = 0;
            for (int child = 1; child < queued; child = 2 * at + 1) {
                int least = child + 1 < queued && heap[child + 1] < heap[child] ? child + 1 : child;
                if (heap[least] >= last) {
                    break;
                }
                heap[at] = heap[least];
                at = least;
            }
            heap[at] = last;
            if (!replaced[label]) {
                return label;
            }
        }
        return NONE;
    }

    private int bucket(int onLeg, int onCell, int until) {
        int hash = onLeg * 0x2545F491 + onCell * 0x9E3779B1 + until * 0x632BE5AB;
        return (hash ^ (hash >>> 15)) & (buckets.length - 1);
    }

    private void grow() {
        int length = 2 * size;
        leg = Arrays.copyOf(leg, length);
        cell = Arrays.copyOf(cell, length);
        tick = Arrays.copyOf(tick, length);
        through = Arrays.copyOf(through, length);
        cost = Arrays.copyOf(cost, length);
        parent = Arrays.copyOf(parent, length);
        finish = Arrays.copyOf(finish, length);
        replaced = Arrays.copyOf(replaced, length);
        heap = Arrays.copyOf(heap, length);
        chain = new int[length];
        buckets = new int[2 * length];
        for (int label = 0; label < size; label++) {
            int bucket = bucket(leg[label], cell[label], through[label]);
            chain[label] = buckets[bucket];
            buckets[bucket] = label + 1;
        }
    }
}
