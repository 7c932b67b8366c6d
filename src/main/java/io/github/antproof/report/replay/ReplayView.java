package io.github.antproof.report.replay;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.probes.Span;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.problem.numbers.Numbers;
import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that the template replay/player.jte shows. */
final class ReplayView {
    private static final String TEMPLATES = "io.github.antproof.report";

    private final JudgedRun judged;
    private final PlannedCell planned;
    private final Scene scene;
    private final String extent;
    private final String data;

    ReplayView(JudgedRun judged, Scene scene, String extent, String data) {
        this.judged = judged;
        this.scene = scene;
        this.extent = extent;
        this.data = data;
        planned = judged.planned();
    }

    String html() {
        StringOutput html = new StringOutput();
        TemplateEngine.createPrecompiled(null, ContentType.Html, ReplayView.class.getClassLoader(), TEMPLATES)
                .render("replay/player.jte", this, html);
        return html.toString();
    }

    String heading() {
        String problem = planned.written().problem();
        return Markup.plain(
                planned.written().family().title() + " on " + problem.substring(problem.lastIndexOf('/') + 1));
    }

    String origin() {
        String title = planned.written().words().getOrDefault("title", "");
        return Markup.plain((title.isEmpty() ? "" : title + " · ") + "study " + planned.study() + " · cell "
                + planned.number() + (planned.label().isEmpty() ? "" : " (" + planned.label() + ")") + " · run "
                + judged.playback().run());
    }

    String parameters() {
        Setup setup = planned.setup();
        return Words.count(setup.ants(), "ant")
                + setting("ρ", setup.rho())
                + setting("α", setup.alpha())
                + setting("β", setup.beta());
    }

    private static String setting(String symbol, double value) {
        return ", " + symbol + "\u00a0=\u00a0" + Numbers.rounded(Numbers.text(value), 4);
    }

    /** How the run ended, in a sentence or two. */
    String outcome() {
        RunRecord record = judged.playback().record();
        String optimum = valueName(planned.setup().instance().kind()) + " "
                + FrameData.value(planned.setup().solved().optimum().cost(), judged);
        if (!record.found()) {
            return "This run did not find the optimum (" + optimum + ") in "
                    + Words.count(planned.cell().iterations(), "iteration") + "; its best was "
                    + FrameData.value(record.best(), judged) + ".";
        }
        long tStar = record.tStar().getAsLong();
        String found = tStar == 0
                ? "This run began with the optimum (" + optimum + ")."
                : "This run found the optimum (" + optimum + ") in iteration " + Words.number(tStar) + ".";
        return planned.cell().depth() == Cell.Depth.SEARCH && !planned.cell().toHorizon()
                ? found + " It ends there, since none of its cell's claims is about what follows."
                : found + transition(judged.transition());
    }

    private static String transition(Optional<Span> measured) {
        return measured.map(span -> span.over()
                        ? " Its transition took " + Words.count(span.value(), "iteration") + "."
                        : " Its transition was not over when it ended.")
                .orElse("");
    }

    static String valueName(String kind) {
        return switch (kind) {
            case "knapsack" -> "profit";
            case "tsp", "atsp", "path" -> "length";
            default -> "cost";
        };
    }

    String viewBox() {
        return "0 0 " + Scene.number(Scene.WIDTH) + " " + Scene.number(scene.height());
    }

    /** The dots and captions as SVG, with all text escaped. */
    String dotsAndCaptions() {
        return SceneSvg.dotsAndCaptions(scene);
    }

    /** The arrowheads as SVG. */
    String arrowheads() {
        return SceneSvg.arrowheads("arrow");
    }

    String key() {
        return scene.key();
    }

    String extent() {
        return extent;
    }

    /** JSON in which {@code <} stands only as an escape. */
    String data() {
        return data;
    }

    String style() {
        return resource("replay.css");
    }

    String script() {
        return Stream.of("run.js", "scene.js", "plot.js", "story.js", "player.js")
                .map(ReplayView::resource)
                .collect(Collectors.joining("\n"));
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(ReplayView.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
