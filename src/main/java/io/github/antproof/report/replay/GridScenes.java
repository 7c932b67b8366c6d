package io.github.antproof.report.replay;

import io.github.antproof.report.replay.Scene.Caption;
import io.github.antproof.report.replay.Scene.Dot;
import java.util.ArrayList;
import java.util.List;

/** Scenes of the problems whose trails lie on components. */
final class GridScenes {
    private static final double MARGIN = 34;
    private static final double INNER = Scene.WIDTH - 2 * MARGIN;
    private static final double TEXT = 18;
    private static final double SMALLEST_TEXT = 7;
    private static final double WIDEST = 20;
    private static final int BITS_IN_ONE_ROW = 6;
    private static final int MOST_NUMBERED = 25;

    private GridScenes() {}

    /** The construction graph itself: a chain with two arcs for each bit, folded into rows. */
    static Scene bits(int bits) {
        int rows = bits <= BITS_IN_ONE_ROW ? 1 : (int) Math.max(2, Math.round(Math.sqrt(bits * 0.6)));
        int columns = (bits + rows - 1) / rows;
        double link = Math.min(150, INNER / columns);
        double left = (Scene.WIDTH - link * columns) / 2;
        double pitch = 1.35 * link;
        double top = MARGIN / 2 + pitch / 2;
        double bow = 0.33 * link;
        double text = Math.min(TEXT, 0.26 * link);
        double widest = Math.min(WIDEST * 0.8, 0.15 * link);
        List<Dot> dots = new ArrayList<>();
        List<Caption> captions = new ArrayList<>();
        for (int bit = 0; bit < bits; bit++) {
            int row = bit / columns;
            double x = left + link * (bit % columns);
            double y = top + pitch * row;
            dots.add(new Dot(x, y, 0.6 * widest, "before bit " + (bit + 1)));
            if (bit % columns == columns - 1 || bit == bits - 1) {
                dots.add(new Dot(x + link, y, 0.6 * widest, "after bit " + (bit + 1)));
            }
            if (text >= SMALLEST_TEXT) {
                double outside = bow + widest + 0.2 * text;
                captions.add(new Caption(x + link / 2, y + 0.3 * text, 0.8 * text, "middle", "bit " + (bit + 1)));
                captions.add(new Caption(x + link / 2, y - outside, text, "middle", "1"));
                captions.add(new Caption(x + link / 2, y + outside + 0.7 * text, text, "middle", "0"));
            }
        }
        Scene.Strokes strokes = (tail, head) -> {
            int row = head / 2 / columns;
            double x = left + link * (head / 2 % columns);
            double y = top + pitch * row;
            return Scene.arc(x, y, x + link, y, head % 2 == 0 ? bow : -bow);
        };
        int filled = (bits + columns - 1) / columns;
        String key =
                "An ant walks the chain from the left, and sets each bit: to 1 by the upper arc, to 0 by the lower.";
        return new Scene(MARGIN + pitch * filled, widest, false, dots, captions, strokes, key);
    }

    /** A row for each facility and a column for each location. */
    static Scene assignments(int size) {
        double corner = 58;
        double cell = (Scene.WIDTH - corner - 10) / size;
        double rowHeight = Math.min(cell, 64);
        double text = Math.min(TEXT, Math.max(12, 0.5 * cell));
        List<Caption> captions = new ArrayList<>();
        captions.add(new Caption(corner + cell * size / 2, TEXT + 2, TEXT, "middle", "location"));
        captions.add(new Caption(2, corner - 22, TEXT, "start", "facility"));
        int every = (size + MOST_NUMBERED - 1) / MOST_NUMBERED;
        for (int index = every - 1; index < size; index += every) {
            String number = Integer.toString(index + 1);
            captions.add(new Caption(corner + cell * (index + 0.5), corner - 8, text, "middle", number));
            captions.add(
                    new Caption(corner - 14, corner + rowHeight * (index + 0.5) + 0.35 * text, text, "end", number));
        }
        Scene.Strokes strokes = (tail, head) -> {
            int facility = head / size;
            return bar(corner + cell * (head % size + 0.5), corner + rowHeight * (facility + 0.5), cell);
        };
        String key = "Each bar is the trail for putting the facility of its row at the location of its column.";
        double widest = Math.min(WIDEST, 0.4 * cell);
        return new Scene(corner + rowHeight * size + 10, widest, false, List.of(), captions, strokes, key);
    }

    /** A bar for each component, with its name beneath. */
    static Scene components(List<String> names, String noun) {
        int columns = (int) Math.ceil(Math.sqrt(names.size() * 1.2));
        int rows = (names.size() + columns - 1) / columns;
        double cell = Math.min(130, INNER / columns);
        double left = (Scene.WIDTH - cell * columns) / 2;
        double text = Math.min(TEXT, 0.28 * cell);
        double widest = Math.min(1.3 * WIDEST, 0.28 * cell);
        List<Caption> captions = new ArrayList<>();
        for (int index = 0; index < names.size() && text >= SMALLEST_TEXT; index++) {
            int row = index / columns;
            double y = MARGIN / 2 + cell * (row + 0.35) + 0.9 * widest + text;
            captions.add(new Caption(left + cell * (index % columns + 0.5), y, text, "middle", names.get(index)));
        }
        Scene.Strokes strokes = (tail, head) -> {
            int row = head / columns;
            return bar(left + cell * (head % columns + 0.5), MARGIN / 2 + cell * (row + 0.35), cell);
        };
        String key = "Each bar is the trail of one " + noun
                + ": the thicker it is, the likelier an ant is to take that " + noun + ".";
        return new Scene(MARGIN + cell * rows, widest, false, List.of(), captions, strokes, key);
    }

    private static String bar(double x, double y, double cell) {
        double half = 0.2 * cell;
        return Scene.step('M', x - half, y) + Scene.step('L', x + half, y);
    }
}
