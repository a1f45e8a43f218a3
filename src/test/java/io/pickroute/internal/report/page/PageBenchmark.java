package io.pickroute.internal.report.page;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * How fast a page opens and how smoothly it plays. It runs only when asked for: {@code mvn -q test
 * -Dtest=PageBenchmark -Dinstances=FILE,FILE}.
 */
class PageBenchmark {
    /** Plays for four seconds, and keeps the frames a second and the 99th percentile of a frame's milliseconds. */
    private static final String PLAY = """
            window.played = undefined;
            document.getElementById('rewind').click();
            document.getElementById('play').click();
            const stamps = [];
            const count = (now) => {
              stamps.push(now);
              if (now - stamps[0] < 4000) return requestAnimationFrame(count);
              const frames = stamps.slice(1).map((stamp, at) => stamp - stamps[at]).sort((a, b) => a - b);
              const rate = 1000 * frames.length / (now - stamps[0]);
              window.played = `${rate.toFixed(0)} (${frames[Math.floor(frames.length * 0.99)].toFixed(0)} ms)`;
            };
            requestAnimationFrame(count);
            """;

    @Test
    void measure(@TempDir Path folder) throws IOException {
        String instances = Objects.requireNonNull(System.getProperty("instances"), "give -Dinstances=FILE,FILE");
        System.out.println("| Instance | Page | Opens in | Frames a second, whole floor | Following a vehicle |");
        System.out.println("| --- | ---: | ---: | ---: | ---: |");
        for (String instance : instances.split(",")) {
            Path page = folder.resolve("plan.html");
            Sample.Outcome solved = Sample.run("solve", instance, "--engine", "anneal", "--html", page.toString());
            assertEquals(0, solved.code(), solved.err());
            try (Browser browser = Browser.start(folder)) {
                browser.open(Files.readString(page));
                Number opened = (Number) browser.script("return performance.now()");
                String whole = play(browser);
                browser.press("n++++");
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %d kB | %.2f s | %s | %s |%n",
                        browser.text("h1"),
                        Files.size(page) / 1000,
                        opened.doubleValue() / 1000,
                        whole,
                        play(browser));
                assertEquals(List.of(), browser.console());
            }
        }
    }

    private static String play(Browser browser) {
        browser.script(PLAY);
        browser.await("window.played");
        return (String) browser.script("return window.played");
    }
}
