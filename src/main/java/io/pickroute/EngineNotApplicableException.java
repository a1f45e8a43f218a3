package io.pickroute;

/** Thrown when an engine cannot plan an instance, such as S-shape on a floor without parallel aisles. */
public final class EngineNotApplicableException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    EngineNotApplicableException(Engine engine, String why) {
        super("the " + engine + " engine does not apply: " + why);
    }
}
