package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Chart;
import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Pen;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Writes figures into a folder as SVG and PDF.
 *
 * @param progress is told "figure 3 of 12" as each is taken up
 * @param warn is told once if figures could not be drawn; the others are still written
 */
public record FigureFiles(Path folder, Consumer<String> progress, Consumer<String> warn) {
    /** At most one thread, since two that initialise a library's classes at once can deadlock. It ends when idle. */
    private static final Executor LAYOUT =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                Thread thread = new Thread(task, "antproof-figures");
                thread.setDaemon(true);
                return thread;
            });

    /**
     * Loading the libraries takes far longer than drawing. This starts it on another thread, and returns at once. Whatever
     * goes wrong there goes wrong again, and is reported, when a real figure is drawn.
     */
    public static void prepare() {
        LAYOUT.execute(new FutureTask<>(FigureFiles::rehearse));
    }

    private static byte[] rehearse() {
        Series curve = Series.band("t", Pen.BLUE.marked(), List.of(Series.Point.of(1, 0), Series.Point.of(10, 1)));
        return pdf(
                new Chart("", Curves.ITERATIONS, Curves.P_STAR, List.of(new Panel("", List.of(curve))), "").render());
    }

    /** The figures that could be drawn, in their order. */
    public List<Figure.Drawn> draw(List<Figure> figures) throws IOException {
        // One thread lays the charts out while this one embeds the font in those that are ready.
        List<CompletableFuture<Chart.Rendering>> renderings = figures.stream()
                .map(figure -> CompletableFuture.supplyAsync(figure.chart()::render, LAYOUT))
                .toList();
        List<Figure.Drawn> drawn = new ArrayList<>();
        List<Throwable> failures = new ArrayList<>();
        for (int index = 0; index < figures.size(); index++) {
            progress.accept("figure " + (index + 1) + " of " + figures.size());
            Figure figure = figures.get(index);
            Chart.Rendering rendering;
            byte[] pdf;
            try {
                rendering = renderings.get(index).join();
                pdf = pdf(rendering);
            } catch (RuntimeException | Error e) {
                // A missing AWT shows as an Error, of a kind that depends on the JDK and on what is missing.
                failures.add(e instanceof CompletionException && e.getCause() != null ? e.getCause() : e);
                continue;
            }
            Files.createDirectories(folder.toAbsolutePath());
            Files.writeString(folder.resolve(figure.name() + ".svg"), rendering.svg());
            Files.write(folder.resolve(figure.name() + ".pdf"), pdf);
            drawn.add(new Figure.Drawn(figure, rendering.svg()));
        }
        if (!failures.isEmpty()) {
            warn.accept(
                    Markup.plain(
                            Words.count(failures.size(), "figure") + " could not be drawn (" + failures.get(0)
                                    + "); the tables are complete. If this Java lacks AWT or fonts, install a full JDK, such as "
                                    + "openjdk-17-jdk with fontconfig and fonts-dejavu-core, then run `antproof report` on the results"));
        }
        return drawn;
    }

    private static byte[] pdf(Chart.Rendering rendering) {
        try {
            return rendering.pdf();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
