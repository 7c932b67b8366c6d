package io.github.antproof.report.replay;

import io.github.antproof.experiment.replay.StillTrails;
import io.github.antproof.report.replay.Scene.Caption;
import io.github.antproof.report.text.Rounding;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Two moments of a run side by side, on one scale of widths, in the look of the replay page. */
final class StillSvg {
    private static final double HEADING = 40;
    private static final double LEGEND = 48;
    private static final double TEXT = 21;
    private static final double HAIRLINE = 0.5;
    private static final String DOTTED = "stroke=\"" + SceneSvg.INK + "\" stroke-width=\"2\" stroke-dasharray=\"0 6\"";

    private final String name;
    private final Scene scene;
    private final StillTrails trails;
    private final double log10Strongest;

    StillSvg(String name, Scene scene, StillTrails trails) {
        this.name = name;
        this.scene = scene;
        this.trails = trails;
        log10Strongest = Stream.concat(trails.before().tau().stream(), trails.after().tau().stream())
                .mapToDouble(Rounding::log10)
                .max()
                .orElse(0);
    }

    String draw(String leftHeading, String rightHeading) {
        String size = Scene.number(2 * Scene.WIDTH) + " " + Scene.number(HEADING + scene.height() + LEGEND);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + size
                + "\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\"><title>"
                + SceneSvg.escaped("The trails of one run. " + leftHeading + "; " + rightHeading) + "</title>"
                + (scene.directed() ? SceneSvg.arrowheads(name) : "")
                + panel(0, leftHeading, trails.before()) + panel(Scene.WIDTH, rightHeading, trails.after()) + legend()
                + "</svg>\n";
    }

    private String panel(double left, String heading, StillTrails.Moment moment) {
        String lines = IntStream.range(0, trails.heads().size())
                .boxed()
                .sorted(Comparator.comparing(
                                (Integer trail) -> trails.onOptimum().contains(trail))
                        .thenComparingDouble(trail -> share(moment, trail)))
                .map(trail -> line(moment, trail))
                .collect(Collectors.joining());
        return "<g transform=\"translate(" + Scene.number(left) + " " + Scene.number(HEADING) + ")\">"
                + "<g font-weight=\"bold\">" + SceneSvg.text(new Caption(Scene.WIDTH / 2, -12, TEXT, "middle", heading))
                + "</g><g fill=\"none\" stroke-linecap=\"round\">"
                + path(joined(moment.onBest()), solid(SceneSvg.BEST, scene.halo())) + lines
                + path(joined(trails.onOptimum()), DOTTED) + "</g>" + SceneSvg.dotsAndCaptions(scene) + "</g>";
    }

    private double share(StillTrails.Moment moment, int trail) {
        return StrictMath.pow(10, Rounding.log10(moment.tau().get(trail)) - log10Strongest);
    }

    private String line(StillTrails.Moment moment, int trail) {
        boolean on = trails.onOptimum().contains(trail);
        double share = share(moment, trail);
        double faintest =
                Math.min(0.5, 2.0 * trails.onOptimum().size() / trails.heads().size());
        double opacity = on ? 1 : Math.min(1, Math.max(0.2, faintest) + 1.5 * share);
        return path(
                joined(List.of(trail)),
                solid(on ? SceneSvg.ON : SceneSvg.OFF, HAIRLINE + (scene.widest() - HAIRLINE) * share)
                        + " opacity=\"" + Scene.number(opacity) + "\""
                        + (scene.directed() ? " marker-mid=\"url(#" + name + (on ? "-on" : "-off") + ")\"" : ""));
    }

    private String joined(List<Integer> some) {
        return some.stream()
                .map(trail -> scene.strokes()
                        .path(trails.tails().get(trail), trails.heads().get(trail)))
                .collect(Collectors.joining());
    }

    private String legend() {
        return entry(150, solid(SceneSvg.ON, 7), "trail on s*")
                + entry(360, solid(SceneSvg.OFF, 7), "trail off s*")
                + entry(570, solid(SceneSvg.BEST, 16), "ŝ, the best so far")
                + entry(840, DOTTED, "s*, the optimum");
    }

    private String entry(double x, String stroke, String words) {
        double y = HEADING + scene.height() + LEGEND / 2;
        return path(Scene.step('M', x, y) + Scene.step('L', x + 36, y), stroke + " stroke-linecap=\"round\"")
                + SceneSvg.text(new Caption(x + 52, y + 0.35 * TEXT, TEXT, "start", words));
    }

    private static String solid(String colour, double width) {
        return "stroke=\"" + colour + "\" stroke-width=\"" + Scene.number(width) + "\"";
    }

    private static String path(String steps, String attributes) {
        return "<path d=\"" + steps + "\" " + attributes + "/>";
    }
}
