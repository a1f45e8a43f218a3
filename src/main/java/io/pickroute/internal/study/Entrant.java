package io.pickroute.internal.study;

import io.pickroute.Engine;
import io.pickroute.PaperSchedule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * An engine in a study, with its parameters.
 *
 * @param engine the engine
 * @param schedule how it cools, if it is the paper's
 * @param runs how often it runs on each instance, with rising seeds
 */
public record Entrant(Engine engine, PaperSchedule schedule, int runs) {
    /** Returns the engine's name, and the paper engine's parameters where they are not the published ones. */
    String label() {
        PaperSchedule usual = PaperSchedule.PUBLISHED;
        List<String> words = new ArrayList<>(List.of(engine.toString()));
        if (engine == Engine.PAPER) {
            mention(words, "start", schedule.startTemperature(), usual.startTemperature());
            mention(words, "end", schedule.endTemperature(), usual.endTemperature());
            mention(words, "rate", schedule.coolingRate(), usual.coolingRate());
            mention(words, "chain", schedule.chainLength(), usual.chainLength());
        }
        return String.join(" ", words);
    }

    private static void mention(List<String> words, String name, double value, double usual) {
        if (value != usual) {
            words.add(name + "=" + plain(value));
        }
    }

    static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
