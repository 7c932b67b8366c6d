package io.github.antproof.report.text;

import io.github.antproof.report.chart.Markup;
import java.util.List;

/** Counts and lists in English. */
public final class Words {
    private Words() {}

    public static String number(long count) {
        return Markup.number(Long.toString(count));
    }

    public static String count(long count, String noun) {
        return count(count, noun, noun + "s");
    }

    public static String count(long count, String one, String many) {
        return number(count) + " " + (count == 1 ? one : many);
    }

    /** "a", "a and b", "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Likewise, but past {@code most} items "a, b and 3 more". */
    public static String list(List<String> items, int most) {
        if (items.size() <= most) {
            return list(items);
        }
        return String.join(", ", items.subList(0, most)) + " and " + number(items.size() - most) + " more";
    }

    /** A sentence that owns up to what was left out, led by a space; empty if nothing was. */
    public static String shown(int shown, int all, String things) {
        return shown == all ? "" : " Shown: " + number(shown) + " of " + number(all) + " " + things + ".";
    }
}
