package io.github.antproof.cli;

import io.github.antproof.claims.Claim;
import io.github.antproof.colony.rules.Families;
import io.github.antproof.colony.rules.Family;
import io.github.antproof.experiment.plan.ExperimentSource;
import io.github.antproof.experiment.plan.KeyGuide;
import io.github.antproof.format.BuiltIns;
import io.github.antproof.format.Format;
import io.github.antproof.report.text.Symbols;
import io.github.antproof.report.text.Terminal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;

/** The pages of {@code antproof help} that are no command's. Each is made from the list that the program itself uses. */
enum HelpTopic {
    KEYS(HelpTopic::keys),
    ALGORITHMS(HelpTopic::algorithms),
    CLAIMS(HelpTopic::claims),
    PROBLEMS(HelpTopic::problems);

    private static final int NAME_WIDTH = 16;
    private static final int LONG_NAME_WIDTH = 32;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Consumer<List<String>> writer;

    HelpTopic(Consumer<List<String>> writer) {
        this.writer = writer;
    }

    static Optional<HelpTopic> named(String word) {
        return Arrays.stream(values())
                .filter(topic -> topic.word().equals(word))
                .findFirst();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        writer.accept(lines);
        return lines;
    }

    static List<String> keyNames() {
        return KeyGuide.all().stream().map(KeyGuide::name).toList();
    }

    /** One key, with the values that it takes. */
    static Optional<List<String>> ofKey(String name) {
        return KeyGuide.all().stream()
                .filter(key -> key.name().equals(name))
                .findFirst()
                .map(key -> {
                    List<String> lines = new ArrayList<>(entry(name, name.length() + 2, described(key)));
                    lines.addAll(entry("", name.length() + 2, "It must be " + key.expects() + "."));
                    return lines;
                });
    }

    private static void keys(List<String> lines) {
        lines.addAll(Lines.paragraph("Keys stand in an experiment file, or follow --set as KEY=VALUE. A list such as"
                + " 'rho=[0.05,0.2]' makes a cell for each value. Defaults are in brackets."));
        lines.add("");
        KeyGuide.all().stream()
                .filter(key -> Families.ALL.stream().noneMatch(family -> family.takes(key.name())))
                .forEach(key -> lines.addAll(entry(key.name(), NAME_WIDTH, described(key))));
        lines.add("");
        lines.add("The values that a key takes: antproof help KEY");
        lines.add("The keys that only some algorithms have: antproof help algorithms");
    }

    private static void algorithms(List<String> lines) {
        lines.add("The values of the key algorithm, with their own keys. Defaults are in brackets.");
        lines.add("");
        for (Family family : Families.ALL) {
            lines.addAll(entry(family.name(), NAME_WIDTH, family.title()));
            KeyGuide.all().stream()
                    .filter(key -> family.takes(key.name()))
                    .forEach(key ->
                            lines.addAll(entry(" ".repeat(NAME_WIDTH) + key.name(), NAME_WIDTH + 20, described(key))));
        }
        lines.add("");
        lines.add("An update rule of your own is named by its class, and found on --classpath.");
    }

    private static void claims(List<String> lines) {
        lines.add("The names that the keys claims and expect take.");
        lines.add("");
        for (Claim claim : Claim.all()) {
            String remark = claim.misprint() ? " (a misprint: false for some parameters)" : "";
            lines.addAll(entry(
                    claim.name(), LONG_NAME_WIDTH, Terminal.plain(Symbols.subscripted(claim.statement())) + remark));
        }
    }

    private static void problems(List<String> lines) {
        lines.add("What antproof run takes, besides an experiment file.");
        lines.add("");
        lines.addAll(entry(
                "problem files",
                NAME_WIDTH,
                "one or several; --format or the key format says how to read them: "
                        + String.join(", ", Format.keys())));
        lines.addAll(entry("built in", NAME_WIDTH, String.join(", ", BuiltIns.usages())));
        lines.addAll(entry("your own", NAME_WIDTH, "class:NAME, found on --classpath"));
        lines.addAll(entry("experiments", NAME_WIDTH, "shipped: " + String.join(", ", ExperimentSource.SHIPPED)));
    }

    private static String described(KeyGuide key) {
        return (key.meaning() + (key.usual().isEmpty() ? "" : " [" + key.usual() + "]")).strip();
    }

    private static List<String> entry(String name, int width, String text) {
        return Lines.beside(StringUtils.rightPad(name + " ", width), text);
    }
}
