package io.pickroute.internal.export;

/** Thrown when an instance cannot be written in the form asked for. The message names what stands in the way. */
public final class NotExportableException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    NotExportableException(String message) {
        super(message);
    }
}
