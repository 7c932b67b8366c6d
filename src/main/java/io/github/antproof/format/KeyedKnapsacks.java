package io.github.antproof.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Pisinger's knapsack files. An instance has a name, the lines "n", "c", "z" and "time", its items, and a line of dashes.
 * A file may hold many, and "#7" after its name picks the seventh.
 */
final class KeyedKnapsacks {
    private static final Pattern KEYED = Pattern.compile("(?i)(n|c|z|time)[\\s,;]++([^\\s,;]++)[\\s,;]*+");
    private static final Pattern DASHES = Pattern.compile("-{3,}+[\\s,;]*+");
    private static final Pattern PICK = Pattern.compile("#(\\d{1,9})$");
    private static final int OPENING_LINES = 12;

    private KeyedKnapsacks() {}

    static boolean recognises(TextFile source) {
        Map<String, Line> keys = keys(source.lines().limit(OPENING_LINES).toList());
        return keys.containsKey("n") && keys.containsKey("c");
    }

    private static Map<String, Line> keys(List<Line> lines) {
        Map<String, Line> keys = new HashMap<>();
        for (Line line : lines) {
            Matcher match = KEYED.matcher(line.text());
            if (match.matches() && Line.isNumber(match.group(2))) {
                keys.putIfAbsent(match.group(1).toLowerCase(Locale.ROOT), line.withText(match.group(2)));
            }
        }
        return keys;
    }

    static ProblemReading read(TextFile source, Remarks remarks) {
        Matcher pick = PICK.matcher(source.name());
        boolean picked = pick.find();
        int wanted = picked ? Integer.parseInt(pick.group(1)) : 1;
        List<Line> lines = new ArrayList<>();
        int instances = 0;
        boolean open = false;
        for (Line line : source.eachLine()) {
            boolean dashes =
                    line.text().startsWith("-") && DASHES.matcher(line.text()).matches();
            instances += open || dashes ? 0 : 1;
            open = !dashes;
            if (open && instances == wanted) {
                lines.add(line);
            }
        }
        if (lines.isEmpty()) {
            throw source.last().error("there is no instance " + wanted + "; the file holds " + instances);
        }
        if (instances > 1 && !picked) {
            source.first()
                    .placing(remarks)
                    .accept("only the first of the file's " + instances + " instances is read; " + source.name()
                            + "#2 names the second");
        }
        return read(lines, instances > 1 ? ", instance " + wanted + " of " + instances : "", remarks);
    }

    private static ProblemReading read(List<Line> lines, String which, Remarks remarks) {
        Map<String, Line> keys = keys(lines.subList(0, Math.min(lines.size(), OPENING_LINES)));
        Line count = keys.get("n");
        Line capacity = keys.get("c");
        if (count == null || capacity == null) {
            throw lines.get(0).error("this knapsack lacks its line \"n ITEMS\" or \"c CAPACITY\"");
        }
        int lastKey = keys.values().stream().mapToInt(Line::number).max().orElseThrow();
        List<Line> items =
                lines.stream().filter(line -> line.number() > lastKey).toList();
        boolean chosen = items.stream().anyMatch(item -> item.fields().size() != KnapsackLines.NUMBERED.size());
        ProblemReading reading = new KnapsackLines(
                        count, capacity, items, chosen ? KnapsackLines.WITH_CHOICE : KnapsackLines.NUMBERED)
                .read(which, remarks);
        Line stated = keys.get("z");
        if (stated != null && reading.instance().quickToSolve()) {
            stated.compareWithOptimum(reading.instance(), remarks);
        }
        return reading;
    }
}
