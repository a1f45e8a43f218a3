package io.pickroute.internal.route;

/** Settings under trial. */
public final class Tune {
    public static final int BUMP = Integer.getInteger("bump", 1);
    public static final int PARK = Integer.getInteger("park", 48);
    public static final boolean LOG = Boolean.getBoolean("log");

    private Tune() {}

    public static double of(String name, double usual) {
        return Double.parseDouble(System.getProperty(name, "" + usual));
    }
}
