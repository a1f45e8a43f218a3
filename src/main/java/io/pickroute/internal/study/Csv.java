package io.pickroute.internal.study;

import java.util.List;
import tools.jackson.dataformat.csv.CsvMapper;
import tools.jackson.dataformat.csv.CsvWriteFeature;

/** One line of CSV, to and from its cells. */
final class Csv {
    private static final CsvMapper MAPPER =
            CsvMapper.builder().enable(CsvWriteFeature.STRICT_CHECK_FOR_QUOTING).build();

    private Csv() {}

    /** Returns the line with its end. */
    static String line(List<String> cells) {
        return MAPPER.writeValueAsString(cells.toArray(String[]::new));
    }

    static List<String> cells(String line) {
        return List.of(MAPPER.readValue(line, String[].class));
    }
}
