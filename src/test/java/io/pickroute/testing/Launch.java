package io.pickroute.testing;

import io.pickroute.internal.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/**
 * What a command printed and returned.
 *
 * @param code the exit code
 * @param out standard output
 * @param err standard error
 */
public record Launch(int code, String out, String err) {
    /** Far more than any test needs: it only keeps a hang from holding up the build for ever. */
    public static final int PATIENCE_MINUTES = 5;

    /** Runs a pickroute command inside this JVM. */
    public static Launch inProcess(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
        int code = Main.run(words, new PrintWriter(out), new PrintWriter(err));
        return new Launch(code, out.toString(), err.toString());
    }

    /** Gives a folder a {@code ./pickroute} that runs the classes under test in a JVM of their own. */
    public static void install(Path folder) throws IOException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        String script = "#!/bin/sh\nexec '" + java + "' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC $JAVA_OPTS -cp '"
                + System.getProperty("java.class.path") + "' " + Main.class.getName() + " \"$@\"\n";
        if (!Files.writeString(folder.resolve("pickroute"), script).toFile().setExecutable(true)) {
            throw new IOException("cannot make a script executable in " + folder);
        }
    }

    /** Runs shell commands in a folder, up to the first that fails. */
    public static Launch shell(Path folder, String commands) throws IOException, InterruptedException {
        Path out = folder.resolve(".out");
        Path err = folder.resolve(".err");
        Process process = new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", commands)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        process.getOutputStream().close();
        if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new AssertionError("these commands hang: " + commands);
        }
        return new Launch(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
