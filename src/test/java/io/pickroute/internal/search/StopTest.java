package io.pickroute.internal.search;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class StopTest {
    private static final long HOUR = Duration.ofHours(1).toNanos();

    @Test
    void aReserveThatGrowsBringsForwardAllStopsMadeFromItButNotTheWhole() {
        AtomicLong reserve = new AtomicLong(HOUR);
        Stop whole = Stop.after(Duration.ofHours(10));
        Stop part = whole.leaving(reserve::get).within(5 * HOUR).or(() -> false);
        assertTrue(part.remainingNanos() > 4 * HOUR);
        reserve.set(8 * HOUR);
        assertTrue(part.remainingNanos() > HOUR && part.remainingNanos() <= 2 * HOUR);
        reserve.set(10 * HOUR);
        assertTrue(part.now());
        assertFalse(whole.now());
    }
}
