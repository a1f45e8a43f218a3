package io.pickroute.internal.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds out whether a person is watching. */
final class Terminal {
    private Terminal() {}

    /** Returns whether standard error is a terminal, and standard output feeds no other program. */
    static boolean isWatched() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            String error = target(2);
            return (error.startsWith("/dev/pts/") || error.startsWith("/dev/tty"))
                    && !target(1).startsWith("pipe:");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return hasConsole();
        }
    }

    private static String target(int descriptor) throws IOException {
        return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
    }

    /** From Java 22 there can be a console without a terminal, and a new method tells the two apart. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}
