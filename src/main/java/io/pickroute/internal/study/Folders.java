package io.pickroute.internal.study;

import io.pickroute.warehouse.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the files of a study. */
public final class Folders {
    private Folders() {}

    /** Returns the files named, and the YAML and JSON files in the folders named, each once. */
    public static List<Path> instances(List<Path> filesOrFolders) {
        Map<Path, Path> files = new LinkedHashMap<>();
        for (Path given : filesOrFolders) {
            List<Path> found = Files.isDirectory(given) ? list(given, "ya?ml|json") : List.of(given);
            if (found.isEmpty()) {
                throw new InputException(given.toString(), 0, "the folder holds no .yaml, .yml or .json file");
            }
            found.forEach(file -> files.putIfAbsent(file.toAbsolutePath().normalize(), file));
        }
        return List.copyOf(files.values());
    }

    /** Returns a name for each file: its own without the extension, or its path where two would be the same. */
    static List<String> names(List<Path> files) {
        Map<String, Long> uses = files.stream().collect(Collectors.groupingBy(Folders::stem, Collectors.counting()));
        return files.stream()
                .map(file -> uses.getOrDefault(stem(file), 0L) == 1 ? stem(file) : file.toString())
                .toList();
    }

    /** Returns the plans in a folder. */
    static List<Path> plans(Path folder) {
        return list(folder, "ya?ml|json|csv|txt");
    }

    /** Returns whether a plan is named after an instance: NAME.ext or NAME.anything.ext. */
    static boolean isPlanFor(Path plan, Path instance) {
        String name = stem(instance);
        return (stem(plan).equals(name) || stem(plan).startsWith(name + "."))
                && !plan.toAbsolutePath()
                        .normalize()
                        .equals(instance.toAbsolutePath().normalize());
    }

    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private static List<Path> list(Path folder, String extensions) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(file -> !Files.isDirectory(file))
                    .filter(file -> String.valueOf(file.getFileName())
                            .toLowerCase(Locale.ROOT)
                            .matches("[^.].*\\.(" + extensions + ")"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(folder.toString(), 0, "not a folder that can be read");
        }
    }
}
