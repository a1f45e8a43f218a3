package io.pickroute.internal.cli;

import io.pickroute.internal.format.InstanceReader;
import io.pickroute.warehouse.Instance;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The INSTANCE parameter, with the options that say where its items come from. */
final class InstanceInput {
    @Parameters(index = "0", paramLabel = "INSTANCE", description = "The instance: a YAML or JSON file.")
    private Path file = Path.of("");

    /** Returns the instance file's path. */
    Path file() {
        return file;
    }

    Instance read() {
        return InstanceReader.read(file);
    }
}
