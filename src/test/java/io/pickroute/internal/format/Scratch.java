package io.pickroute.internal.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickroute.warehouse.Cell;
import io.pickroute.warehouse.InputException;
import io.pickroute.warehouse.Instance;
import io.pickroute.warehouse.Item;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** A test's folder of small files. */
abstract class Scratch {
    /** Four rows and six columns, with the depot on cell 24; its last line is line 5. */
    static final String FLOOR = "layout: |\n  #..#.#\n  #..#.#\n  #..#.#\n  .....D\n";

    static final Path EXAMPLES = Path.of("instances/examples");

    @TempDir
    Path folder;

    Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path write(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String example(String name) {
        try {
            return Files.readString(EXAMPLES.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Instance read(String yaml) {
        return InstanceReader.read(write("in.yaml", yaml));
    }

    /** Requires exactly one mistake, at "file:line", whose cause holds the given words. */
    static void assertRefused(Runnable reading, String where, String words) {
        InputException refusal = assertThrows(InputException.class, reading::run);
        assertEquals(1, refusal.faults().size(), refusal.getMessage());
        InputException.Fault fault = refusal.faults().get(0);
        assertEquals(where, Path.of(fault.file()).getFileName() + ":" + fault.line(), refusal.getMessage());
        assertTrue(fault.cause().contains(words), refusal.getMessage());
    }

    static List<String> ids(Instance instance) {
        return instance.items().stream().map(Item::id).toList();
    }

    static List<Cell> racks(Instance instance) {
        return instance.items().stream().map(Item::rack).toList();
    }
}
