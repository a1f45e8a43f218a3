package io.pickroute.warehouse;

import java.io.Serializable;
import java.util.List;
import java.util.StringJoiner;

/** Thrown when a file cannot be read or written, or holds mistakes. The message lists them, one a line. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final List<Fault> faults;

    /**
     * One mistake in a file.
     *
     * @param file the file, as the user named it
     * @param line the line, from 1; 0 if the mistake concerns the whole file
     * @param cause what is wrong and, where it is known, the likely remedy
     */
    public record Fault(String file, int line, String cause) implements Serializable {
        /** Returns {@code file:line: cause}, the form that editors can follow. */
        @Override
        public String toString() {
            return file + (line > 0 ? ":" + line : "") + ": " + cause;
        }
    }

    /** Reports several mistakes at once. */
    public InputException(List<Fault> faults) {
        super(describe(faults));
        this.faults = List.copyOf(faults);
    }

    /** Reports one mistake; a line of 0 stands for the whole file. */
    public InputException(String file, int line, String cause) {
        this(List.of(new Fault(file, line, cause)));
    }

    /** Returns the mistakes. */
    public List<Fault> faults() {
        return faults;
    }

    private static String describe(List<Fault> faults) {
        StringJoiner lines = new StringJoiner("\n");
        for (Fault fault : faults) {
            lines.add(fault.toString());
        }
        return lines.toString();
    }
}
