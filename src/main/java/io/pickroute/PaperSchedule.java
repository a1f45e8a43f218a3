package io.pickroute;

/**
 * The four parameters of the {@link Engine#PAPER} engine. When the whole schedule does not fit a run's time limit or
 * iterations, every chain is shortened alike.
 *
 * @param startTemperature the first temperature
 * @param endTemperature the temperature at which the run ends
 * @param coolingRate the factor by which the temperature falls after each chain
 * @param chainLength the moves at each temperature, for each cell of the layout
 */
public record PaperSchedule(double startTemperature, double endTemperature, double coolingRate, int chainLength) {
    /** The published schedule: from 200 to 0.001, times 0.98 after every 5,000 moves a cell. */
    public static final PaperSchedule PUBLISHED = new PaperSchedule(200, 0.001, 0.98, 5000);

    /** Validates the schedule. */
    public PaperSchedule {
        if (!(endTemperature > 0 && startTemperature > endTemperature && Double.isFinite(startTemperature))) {
            throw new IllegalArgumentException("the temperature must fall and stay above 0, but it starts at "
                    + startTemperature + " and ends at " + endTemperature);
        }
        if (!(coolingRate > 0 && coolingRate < 1)) {
            throw new IllegalArgumentException("the cooling rate is " + coolingRate + "; it must lie between 0 and 1");
        }
        if (chainLength < 1) {
            throw new IllegalArgumentException("the chain length is " + chainLength + "; it must be at least 1");
        }
    }
}
