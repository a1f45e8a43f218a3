package io.pickroute.warehouse;

/** Thrown when a layout, vehicle, item or rule makes no sense. The message names the cause. */
public final class InvalidInstanceException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    InvalidInstanceException(String message) {
        super(message);
    }

    static void requireWithin(String what, long value, int least, int most) {
        if (value < least || value > most) {
            throw new InvalidInstanceException(what + " is " + value + "; it must be from " + least + " to " + most);
        }
    }
}
