package io.github.antproof.report.replay;

import io.github.antproof.experiment.replay.InstanceOutline;
import io.github.antproof.problem.TrailsOn;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Where everything of an instance is drawn. Every trail is an SVG path, whatever the problem, so that the page and the
 * stills need only stroke it.
 *
 * @param widest the width of the strongest trail
 * @param directed whether trails carry an arrowhead at their middle vertex
 * @param key a sentence that says how to read the picture
 */
record Scene(
        double height,
        double widest,
        boolean directed,
        List<Dot> dots,
        List<Caption> captions,
        Strokes strokes,
        String key) {

    static final double WIDTH = 600;

    /** @param name shown on hovering, since a crowded scene has no room for captions */
    record Dot(double x, double y, double radius, String name) {}

    /** Text whose baseline passes through the point; {@code anchor} is SVG's start, middle or end. */
    record Caption(double x, double y, double size, String anchor, String text) {}

    /** Gives the path of the trail between two components; a trail on a component has a negative tail. */
    interface Strokes {
        String path(int tail, int head);
    }

    /** @param optimum the components of an optimal solution, if one is known */
    static Scene of(InstanceOutline outline, List<Integer> optimum) {
        if (outline.trailsOn() != TrailsOn.COMPONENTS) {
            return GraphScenes.of(outline, optimum);
        }
        return switch (outline.kind()) {
            case "onemax", "leadingones", "needle", "trap" ->
                GridScenes.bits(outline.names().size() / 2);
            case "qap" -> GridScenes.assignments((int) Math.sqrt(outline.names().size()));
            default -> GridScenes.components(outline.names(), outline.kind().equals("knapsack") ? "item" : "component");
        };
    }

    /** The width of the band that marks ŝ behind its trails. */
    double halo() {
        return 1.4 * widest + 4;
    }

    /** One command of a path, such as {@code M 1 2.5}. */
    static String step(char command, double... coordinates) {
        return DoubleStream.of(coordinates)
                .mapToObj(Scene::number)
                .collect(Collectors.joining(" ", Character.toString(command), ""));
    }

    /** To a tenth, which is finer than a screen shows. */
    static String number(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        return (value < 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }

    /** A curve from one point to another that bows out to the right by {@code bow}, and has a vertex half-way. */
    static String arc(double fromX, double fromY, double toX, double toY, double bow) {
        double length = Math.max(1e-9, StrictMath.hypot(toX - fromX, toY - fromY));
        double alongX = toX - fromX;
        double alongY = toY - fromY;
        double middleX = (fromX + toX) / 2 - bow * alongY / length;
        double middleY = (fromY + toY) / 2 + bow * alongX / length;
        return step('M', fromX, fromY)
                + step('Q', middleX - alongX / 4, middleY - alongY / 4, middleX, middleY)
                + step('T', toX, toY);
    }
}
