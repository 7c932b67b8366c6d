package io.github.antproof.report.chart;

import java.util.List;

/** Colours that get steadily lighter or darker, so that their order survives colour blindness and grey print. */
record Ramp(List<Integer> stops) {
    /** Dark enough for a thin line on white. */
    static final Ramp LINES = new Ramp(List.of(0x2A0A5E, 0x8B2A8F, 0xD4486A, 0xF0A030));
    /** Light enough for black text. */
    static final Ramp TILES = new Ramp(List.of(0xFFFBD6, 0xC4E6B8, 0x7CC6C8, 0x4E94D0));

    /** The colour at a share of the way from the first stop to the last. */
    int rgb(double share) {
        double position = Math.max(0, Math.min(1, share)) * (stops.size() - 1);
        int before = Math.min((int) position, stops.size() - 2);
        int rgb = 0;
        for (int shift = 0; shift <= 2 * Byte.SIZE; shift += Byte.SIZE) {
            int from = (stops.get(before) >> shift) & 0xFF;
            int to = (stops.get(before + 1) >> shift) & 0xFF;
            rgb |= (int) Math.round(from + (position - before) * (to - from)) << shift;
        }
        return rgb;
    }
}
