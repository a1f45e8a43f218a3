package io.pickroute.internal.dispatch;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The settings of one run of the {@link Dispatcher}. Which suit a floor is found by trying. Immutable. */
public final class DispatchPolicy {
    /** A setting, with its usual value and its range. */
    public enum Setting {
        /** The share of the fleet that works; the others keep out of the way. */
        FLEET(1, 0, 1),
        /** From a half up, the vehicles far from the depots set out first. */
        OUTER_FIRST(0, 0, 1),
        /** The ticks between the first deliveries of successive vehicles, in headways; near 0 all take full loads. */
        STAGGER(1, 0, 2),
        /** By how many headways the very first delivery may wait, so as to carry more. */
        FIRST_SLOT(0.5, 0, 4),
        /** From a half up, each trip books its drop as it sets out; from a quarter up, the first trips do. */
        BOOKING(0, 0, 1),
        /** The steps that a vehicle reserves towards its drop after its last pick, if that drop is not booked. */
        TAIL(40, 0, 80),
        /** The number of trips on offer to a vehicle. */
        OFFERS(8, 1, 32),
        /** How many of them are routed, the most promising first. */
        ROUTED(2, 1, 8),
        /** How much a delay after the last pick counts against a trip. */
        EXIT(0.8, 0, 1.5),
        /** The ticks of delay that a trip may have more, for each tick that it is longer. */
        FAR_FIRST(0.1, -0.5, 1),
        /** The same for each vehicle's last trip. */
        FAR_FIRST_AT_END(0.7, 0, 2),
        /** How much a corridor is preferred for having more work left than others. */
        BUSIEST_FIRST(0.3, 0, 1.5),
        /** From a half up, each trip picks just behind the last one in its corridor; else at the deepest item near. */
        SWEEP(0, 0, 1),
        /** From a half up, a trip picks in two places, as suits one that goes up one aisle and down another. */
        TWO_STOPS(0, 0, 1),
        /** How much a trip prefers items close together to a short way. */
        COMPACTNESS(0.5, 0, 2),
        /** How many services a trapped vehicle takes back before another must give way. */
        RETREAT(1, 0, 3.99),
        /** The root of the price, in ticks, of waiting where every trip passes. */
        WAITING(0.3, 0, 1),
        /** The root of the price, in ticks, of passing where an idle vehicle rests. */
        DISTURBANCE(0.7, 0, 3);

        private final double usual;
        private final double least;
        private final double most;

        Setting(double usual, double least, double most) {
            this.usual = usual;
            this.least = least;
            this.most = most;
        }
    }

    /** The settings that suit most floors. */
    public static final DispatchPolicy USUAL = usual();

    /** Those that suit a long queue at the depots. */
    public static final DispatchPolicy QUEUED = USUAL.with(Setting.BOOKING, 1);
    /** Those that suit short picks without signs, where a trip must be chosen to fit between oncoming ones. */
    public static final DispatchPolicy WEAVING =
            QUEUED.with(Setting.OFFERS, 20).with(Setting.ROUTED, 7).with(Setting.FAR_FIRST, 0);
    /** Those that suit long picks in aisles that several pickers share. */
    public static final DispatchPolicy SWEEPING = QUEUED.with(Setting.SWEEP, 1)
            .with(Setting.TWO_STOPS, 1)
            .with(Setting.OFFERS, 24)
            .with(Setting.ROUTED, 4)
            .with(Setting.EXIT, 0.6)
            .with(Setting.FAR_FIRST, 0.4);
    /** Those that give a plan soonest. */
    public static final DispatchPolicy QUICK =
            USUAL.with(Setting.OFFERS, 2).with(Setting.ROUTED, 1).with(Setting.TAIL, 12);

    /** By the ordinal of a setting, its value. */
    private final double[] values;

    private DispatchPolicy(double[] values) {
        this.values = values;
    }

    private static DispatchPolicy usual() {
        return new DispatchPolicy(Arrays.stream(Setting.values())
                .mapToDouble(setting -> setting.usual)
                .toArray());
    }

    /** Returns settings drawn from their whole ranges. */
    public static DispatchPolicy random(SplittableRandom random) {
        DispatchPolicy policy = USUAL;
        for (Setting setting : Setting.values()) {
            policy = policy.with(setting, random.nextDouble(setting.least, setting.most));
        }
        return policy;
    }

    /** Returns whether a setting that is a switch is on. */
    boolean isOn(Setting setting) {
        return get(setting) >= 0.5;
    }

    @SuppressWarnings("EnumOrdinal") // the dispatcher asks in its inner loops
    public double get(Setting setting) {
        return values[setting.ordinal()];
    }

    /** Returns this policy with one setting changed, within its range. */
    @SuppressWarnings("EnumOrdinal") // as in get
    public DispatchPolicy with(Setting setting, double value) {
        double[] changed = values.clone();
        changed[setting.ordinal()] = Math.max(setting.least, Math.min(setting.most, value));
        return new DispatchPolicy(changed);
    }

    /** Returns this policy with first deliveries about a headway apart, of which the very first is often as early as can be. */
    DispatchPolicy withAnotherOpening(SplittableRandom random) {
        return with(Setting.FIRST_SLOT, random.nextDouble(-1, 2)).with(Setting.STAGGER, random.nextDouble(0.9, 1.3));
    }

    /** Returns this policy with a few settings changed at random. */
    public DispatchPolicy mutated(SplittableRandom random) {
        Setting[] settings = Setting.values();
        DispatchPolicy changed = this;
        for (int k = 1 + random.nextInt(3); k > 0; k--) {
            Setting setting = settings[random.nextInt(settings.length)];
            changed =
                    changed.with(setting, get(setting) + 0.35 * (setting.most - setting.least) * random.nextGaussian());
        }
        return changed;
    }

    @Override
    public String toString() {
        return Arrays.stream(Setting.values())
                .map(setting -> setting + "=" + get(setting))
                .toList()
                .toString();
    }
}
