package io.github.antproof.format;

import io.github.antproof.problem.BadInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The grammar that TSPLIB's problems and tours share: keywords with values, and sections of numbers. */
final class TsplibFile {
    private static final Pattern SIGNATURE = Pattern.compile(
            "(?i)(NODE_COORD_SECTION|EDGE_WEIGHT_(TYPE|FORMAT|SECTION)|TOUR_SECTION|DIMENSION\\s*+:\\s*+\\d++$|TYPE\\s*+:\\s*+(A?TSP|TOUR)$)");
    private static final Pattern KEYWORD = Pattern.compile("([A-Za-z][A-Za-z_]*+)\\s*+([:=]?)\\s*+(.*)");
    private static final Set<String> REMARKS = Set.of("NAME", "COMMENT", "DISPLAY_DATA_TYPE");
    private static final Set<String> KEYS = Set.of(
            "TYPE",
            "DIMENSION",
            "CAPACITY",
            "EDGE_WEIGHT_TYPE",
            "EDGE_WEIGHT_FORMAT",
            "EDGE_DATA_FORMAT",
            "NODE_COORD_TYPE");

    private final TextFile source;
    private final Map<String, Line> values = new HashMap<>();
    private final Map<String, Section> sections = new HashMap<>();
    private String openSection = "";

    /** A section's heading, with whatever follows the keyword as its text, and the line before which it ends. */
    private record Section(Line heading, int end) {}

    private TsplibFile(TextFile source) {
        this.source = source;
    }

    static boolean recognises(TextFile source) {
        return source.lines().anyMatch(line -> SIGNATURE.matcher(line.text()).lookingAt());
    }

    static TsplibFile of(TextFile source, Consumer<String> warnings) {
        TsplibFile file = new TsplibFile(source);
        boolean ended = false;
        for (Line line : source.eachLine()) {
            if (ended) {
                line.placing(warnings).accept("the text after EOF is ignored");
                break;
            }
            ended = line.endsFile();
            if (ended) {
                file.closeSection(line);
            } else {
                file.read(line, warnings);
            }
        }
        return file;
    }

    private void read(Line line, Consumer<String> warnings) {
        Matcher match = KEYWORD.matcher(line.text());
        String keyword = match.matches() ? match.group(1).toUpperCase(Locale.ROOT) : "";
        if (keyword.endsWith("_SECTION")) {
            closeSection(line);
            openSection = keyword;
            if (sections.put(keyword, new Section(line.withText(match.group(3)), Integer.MAX_VALUE)) != null) {
                throw line.error(Line.quote(keyword) + " appears twice");
            }
        } else if (KEYS.contains(keyword)) {
            closeSection(line);
            // At once, so that a file of millions of cities is not read through first.
            if (keyword.equals("DIMENSION") && Line.count(match.group(3)) > Limits.CITIES) {
                line.whole(match.group(3), keyword, 3, Limits.CITIES);
            }
            Line earlier = values.putIfAbsent(keyword, line.withText(match.group(3)));
            if (earlier != null && !earlier.text().equalsIgnoreCase(match.group(3))) {
                throw line.error(keyword + " contradicts line " + earlier.number());
            }
        } else if (REMARKS.contains(keyword)) {
            closeSection(line);
        } else if (openSection.isEmpty()) {
            if (line.words().stream().allMatch(Line::isNumber)) {
                throw line.error(
                        "numbers outside a section; a line such as NODE_COORD_SECTION or EDGE_WEIGHT_SECTION is missing");
            }
            line.placing(warnings).accept(Line.quote(line.text()) + " is no TSPLIB keyword, and is ignored");
        }
    }

    private void closeSection(Line next) {
        sections.computeIfPresent(openSection, (name, section) -> new Section(section.heading(), next.number()));
        openSection = "";
    }

    /** A keyword's line, with the first word of its value in capitals as the text. */
    Optional<Line> value(String keyword) {
        return Optional.ofNullable(values.get(keyword))
                .map(line -> line.withText(
                        line.words().stream().findFirst().orElse("").toUpperCase(Locale.ROOT)));
    }

    /** DIMENSION's line with all its value, since "1 000" must not pass for 1. */
    Optional<Line> dimension() {
        return Optional.ofNullable(values.get("DIMENSION"));
    }

    Optional<Line> heading(String section) {
        return Optional.ofNullable(sections.get(section)).map(Section::heading);
    }

    List<String> sectionNames() {
        return sections.keySet().stream().sorted().toList();
    }

    Line requiredHeading(String section) {
        return heading(section).orElseThrow(() -> missing(section));
    }

    Stream<Line> linesOf(String name) {
        Section section = sections.get(name);
        if (section == null) {
            throw missing(name);
        }
        Stream<Line> below = source.lines()
                .dropWhile(line -> line.number() <= section.heading().number())
                .takeWhile(line -> line.number() < section.end());
        return section.heading().text().isEmpty() ? below : Stream.concat(Stream.of(section.heading()), below);
    }

    BadInputException missing(String keyword) {
        return source.last().error("the file ends without " + keyword);
    }
}
