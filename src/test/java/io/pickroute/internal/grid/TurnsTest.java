package io.pickroute.internal.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TurnsTest {
    @Test
    void theEarliestGoesFirstAndOfEqualsTheFirstInTheOrder() {
        SplittableRandom random = new SplittableRandom(1);
        for (int fleet = 1; fleet < 12; fleet++) {
            int last = fleet - 1;
            Turns turns = new Turns(fleet);
            turns.reset(IntStream.range(0, fleet).map(place -> last - place).toArray());
            Map<Integer, Integer> open = new HashMap<>();
            for (int step = 0; step < 300; step++) {
                if (open.isEmpty() || random.nextBoolean()) {
                    int vehicle = random.nextInt(fleet);
                    open.put(vehicle, random.nextInt(5));
                    turns.set(vehicle, open.get(vehicle));
                } else {
                    int first = open.keySet().stream()
                            .min(Comparator.<Integer>comparingInt(open::get).thenComparing(Comparator.reverseOrder()))
                            .orElseThrow();
                    assertEquals(first, turns.next());
                    assertEquals(open.remove(first), turns.now());
                }
                if (random.nextBoolean()) {
                    assertEquals(!open.isEmpty(), turns.hasNext());
                }
            }
        }
    }
}
