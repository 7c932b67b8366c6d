package io.github.antproof.report.chart;

/**
 * How a series looks.
 *
 * @param number picks the marker, so that colour is never the only cue
 * @param markers how many markers to spread along the series at most
 */
public record Pen(int number, Dash dash, int markers, int rgb) {
    /** Okabe and Ito's colours without the yellow, then five of Paul Tol's; both sets are colour-blind safe. */
    private static final int[] COLOURS = {
        0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x882255, 0x999933, 0x332288, 0x44AA99,
        0x888888
    };

    /** How many pens can be told apart. */
    public static final int DISTINCT = COLOURS.length;

    public static final Pen BLUE = of(0);
    public static final Pen RED = of(1);
    public static final Pen GREEN = of(2);
    public static final Pen PINK = of(3);
    public static final Pen BLACK = of(6);
    public static final Pen GREY = of(11);

    /** The pattern of a line. */
    public enum Dash {
        NONE,
        SOLID,
        THIN,
        DASHED,
        DOTTED,
        DASH_DOT
    }

    /** A solid line without markers. */
    public static Pen of(int number) {
        return new Pen(number, Dash.SOLID, 0, COLOURS[number % DISTINCT]);
    }

    /** One of {@code count} pens from dark to light, for values that have an order. */
    public static Pen graded(int index, int count) {
        return new Pen(index, Dash.SOLID, 0, Ramp.LINES.rgb(index / Math.max(1.0, count - 1)));
    }

    /** In the same colour, with the marker of another pen. */
    public Pen shapedAs(int other) {
        return new Pen(other, dash, markers, rgb);
    }

    public Pen with(Dash pattern) {
        return new Pen(number, pattern, markers, rgb);
    }

    /** With a marker on every point. */
    public Pen marked() {
        return marked(Integer.MAX_VALUE);
    }

    public Pen marked(int atMost) {
        return new Pen(number, dash, atMost, rgb);
    }
}
