package io.github.antproof.report.replay;

import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.replay.Scene.Caption;
import io.github.antproof.report.replay.Scene.Dot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Puts each dot's name beside it, outwards where it can, and leaves out a name that would cover another. */
final class DotCaptions {
    private static final int MOST_NAMED = 150;
    private static final int LONGEST_NAME = 18;

    /** The turns from the outward direction that are tried, in eighths of a circle. */
    private static final int[] TURNS = {0, 1, -1, 2, -2, 3, -3, 4};

    private static final int FIRST_WIDE_CHARACTER = 0x2E80;

    private record Box(double left, double top, double width, double height) {
        boolean meets(Box other) {
            return left < other.left + other.width
                    && other.left < left + width
                    && top < other.top + other.height
                    && other.top < top + height;
        }

        boolean within(double sceneHeight) {
            return left >= 0 && top >= 0 && left + width <= Scene.WIDTH && top + height <= sceneHeight;
        }
    }

    private DotCaptions() {}

    /** @param optimum the dots of an optimal solution, whose lines grow thick and are best left uncovered */
    static List<Caption> place(List<Dot> dots, List<Integer> optimum, double height) {
        List<Caption> captions = new ArrayList<>();
        if (dots.size() > MOST_NAMED) {
            return captions;
        }
        double size = Math.max(10, Math.min(18, 80 / Math.sqrt(dots.size())));
        List<Box> route = along(optimum.stream().map(dots::get).toList());
        List<Box> taken = new ArrayList<>();
        dots.forEach(dot ->
                taken.add(new Box(dot.x() - dot.radius(), dot.y() - dot.radius(), 2 * dot.radius(), 2 * dot.radius())));
        for (Dot dot : dots) {
            String text = Markup.shortened(dot.name(), LONGEST_NAME);
            double outwards = StrictMath.atan2(dot.y() - height / 2, dot.x() - Scene.WIDTH / 2);
            IntStream.of(TURNS)
                    .mapToObj(turn -> beside(dot, outwards + turn * Math.PI / 4, size * ems(text), size))
                    .filter(box -> box.within(height) && taken.stream().noneMatch(box::meets))
                    .min(Comparator.comparingLong(
                            box -> route.stream().filter(box::meets).count()))
                    .ifPresent(box -> {
                        taken.add(box);
                        captions.add(
                                new Caption(box.left + box.width / 2, box.top + 0.85 * size, size, "middle", text));
                    });
        }
        return captions;
    }

    /** Small boxes along the lines from each of these dots to the next. */
    private static List<Box> along(List<Dot> route) {
        List<Box> boxes = new ArrayList<>();
        for (int index = 0; index < route.size(); index++) {
            Dot from = route.get(index);
            Dot to = route.get((index + 1) % route.size());
            double length = StrictMath.hypot(to.x() - from.x(), to.y() - from.y());
            double half = from.radius();
            for (double gone = 2 * half; gone < length - 2 * half; gone += half) {
                double x = from.x() + (to.x() - from.x()) * gone / length;
                double y = from.y() + (to.y() - from.y()) * gone / length;
                boxes.add(new Box(x - half, y - half, 2 * half, 2 * half));
            }
        }
        return boxes;
    }

    private static Box beside(Dot dot, double angle, double width, double height) {
        double across = StrictMath.cos(angle);
        double down = StrictMath.sin(angle);
        double gap = dot.radius() + 4;
        double reach = Math.max(Math.abs(across), Math.abs(down));
        return new Box(
                dot.x() + across / reach * (width / 2 + gap) - width / 2,
                dot.y() + down / reach * (height / 2 + gap) - height / 2,
                width,
                height);
    }

    /** A generous guess at the width of a text, since the reader's font is not known. */
    private static double ems(String text) {
        return text.codePoints()
                .mapToDouble(
                        letter -> letter >= FIRST_WIDE_CHARACTER ? 1.1 : Character.isUpperCase(letter) ? 0.8 : 0.63)
                .sum();
    }
}
