package io.github.antproof.report.chart;

import java.util.List;

/** Path data in relative steps, which are far shorter than absolute ones. Whole hundredths keep the sums exact. */
final class SvgPath {
    private static final int HUNDRED = 100;

    private final StringBuilder data = new StringBuilder();
    private long x;
    private long y;
    private long startX;
    private long startY;

    private SvgPath() {}

    static String of(List<Drawing.Step> steps) {
        SvgPath path = new SvgPath();
        steps.forEach(path::add);
        return path.data.toString();
    }

    static String number(double value) {
        return text(hundredths(value));
    }

    private void add(Drawing.Step step) {
        if (step.letter() == 'Z') {
            data.append('z');
            x = startX;
            y = startY;
            return;
        }
        long endX = hundredths(step.x());
        long endY = hundredths(step.y());
        if (step.letter() == 'L' && (endX == x || endY == y)) {
            data.append(endY == y ? 'h' : 'v');
            append(endY == y ? endX - x : endY - y);
        } else {
            data.append(Character.toLowerCase(step.letter()));
            for (int i = 0; i < step.coordinates().size(); i++) {
                append(hundredths(step.coordinates().get(i)) - (i % 2 == 0 ? x : y));
            }
        }
        x = endX;
        y = endY;
        if (step.letter() == 'M') {
            startX = x;
            startY = y;
        }
    }

    private void append(long hundredths) {
        if (hundredths >= 0 && Character.isDigit(data.charAt(data.length() - 1))) {
            data.append(' ');
        }
        data.append(text(hundredths));
    }

    private static long hundredths(double value) {
        return Math.round(value * HUNDRED);
    }

    private static String text(long hundredths) {
        long whole = Math.abs(hundredths) / HUNDRED;
        long fraction = Math.abs(hundredths) % HUNDRED;
        StringBuilder text = new StringBuilder(hundredths < 0 ? "-" : "");
        if (whole > 0 || fraction == 0) {
            text.append(whole);
        }
        if (fraction > 0) {
            text.append('.').append(fraction / 10);
        }
        if (fraction % 10 > 0) {
            text.append(fraction % 10);
        }
        return text.toString();
    }
}
