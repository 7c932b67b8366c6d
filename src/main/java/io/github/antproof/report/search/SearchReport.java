package io.github.antproof.report.search;

import io.github.antproof.claims.Claim;
import io.github.antproof.claims.Finding;
import io.github.antproof.claims.Quantity;
import io.github.antproof.experiment.falsify.Attack;
import io.github.antproof.experiment.falsify.Attempt;
import io.github.antproof.experiment.falsify.Search;
import io.github.antproof.experiment.falsify.SearchFiles;
import io.github.antproof.problem.numbers.Numbers;
import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.figures.SlackFigure;
import io.github.antproof.report.text.Terminal;
import io.github.antproof.report.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The account of a search on the terminal, and its figures. */
public final class SearchReport {
    private static final int DIGITS = 4;

    /** Up to this many claims that survive get their tightest cell in full. */
    private static final int MOST_IN_FULL = 3;

    private final Search.Result result;
    private final Path folder;
    private final List<String> lines = new ArrayList<>();

    private SearchReport(Search.Result result, Path folder) {
        this.result = result;
        this.folder = folder;
    }

    /** The lines to print, with these flags added to each command that they show. */
    public static List<String> text(Search.Result result, Path folder, String flags) {
        SearchReport report = new SearchReport(result, folder);
        List<Attack> survivors = result.attacks().stream()
                .filter(attack -> attack.counterexample().isEmpty())
                .toList();
        result.attacks()
                .forEach(attack -> attack.counterexample().ifPresent(found -> report.counterexample(found, flags)));
        if (!survivors.isEmpty()) {
            report.survivors(survivors);
        }
        report.effort();
        return report.lines;
    }

    private void counterexample(Attempt found, String flags) {
        Claim claim = found.judgement().claim();
        Finding finding = found.judgement().finding();
        say(
                "",
                claim.name() + " is false: "
                        + (claim.origin() == Claim.Origin.USER ? claim.statement() : claim.formula()));
        say("  cell     ", SearchFiles.label(found));
        say(
                claim.statistical() ? "  test     " : "  witness  ",
                comparison(finding)
                        + (claim.statistical()
                                ? (finding.observed().text().isEmpty() ? "" : "; " + finding.note())
                                        + "; confirmed on a fresh seed"
                                : ", in run " + finding.run() + " at t = " + finding.t()));
        lines.add("  file     " + Terminal.quoted(folder.resolve(SearchFiles.stem(claim) + ".toml")));
        String replay = "  antproof replay " + Terminal.quoted(folder.resolve(SearchFiles.stem(claim)));
        String which = " --cell 1 --run " + finding.run() + flags;
        if (finding.run() > 0) {
            lines.addAll(
                    replay.length() + which.length() <= Terminal.WIDTH
                            ? List.of(replay + which)
                            : List.of(replay + " \\", "   " + which));
        }
        lines.add("");
    }

    private void survivors(List<Attack> survivors) {
        boolean tested = survivors.stream().anyMatch(attack -> SearchFiles.couldFail(attack) > 0);
        say(
                "",
                "No counterexample to "
                        + (survivors.size() == 1
                                ? survivors.get(0).claim().name()
                                : Words.count(survivors.size(), "claim"))
                        + (tested
                                ? ". That is evidence, and no proof."
                                : ", but that is no evidence: no trial could have given one."));
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("claim", "could fail", "least slack", "observed", "bound")));
        for (Attack attack : survivors) {
            Optional<Finding> tightest =
                    attack.tightest().map(attempt -> attempt.judgement().finding());
            rows.add(List.of(
                    Terminal.ascii(attack.claim().name(), 30),
                    Long.toString(SearchFiles.couldFail(attack)),
                    attack.tightest().map(SearchFiles::slack).orElse("-"),
                    tightest.map(finding -> brief(finding.observed())).orElse("-"),
                    tightest.map(finding -> brief(finding.bound())).orElse("-")));
        }
        lines.addAll(Terminal.table("lrrrr", rows));
        say(
                "",
                "The count is of cells where the claim applied and could have failed. The slack is the logarithm of the factor to spare: 0 where a run attains the bound"
                        + (survivors.stream().anyMatch(attack -> attack.claim().statistical())
                                ? ", and below 0 where a sample strayed without refuting it."
                                : "."));
        for (Attack attack : survivors) {
            if (attack.tightest().isPresent() && survivors.size() <= MOST_IN_FULL) {
                say(
                        "",
                        "Tightest for " + attack.claim().name() + ": "
                                + SearchFiles.label(attack.tightest().get()));
            } else if (SearchFiles.couldFail(attack) == 0) {
                say("", attack.claim().name() + " was not tested: " + whyUntested(attack));
            }
        }
    }

    private static String whyUntested(Attack attack) {
        return attack.attempts().stream()
                        .anyMatch(attempt -> attempt.judgement().applies())
                ? "no outcome of any trial could have refuted it"
                        + attack.attempts().stream()
                                .map(Attempt::judgement)
                                .filter(one -> one.applies()
                                        && one.finding().observed().text().isEmpty())
                                .findFirst()
                                .map(one -> " (" + one.note() + ")")
                                .orElse("")
                        + "."
                : "it applied in no cell"
                        + attack.attempts().stream()
                                .findFirst()
                                .flatMap(attempt -> attempt.judgement().unmet())
                                .map(why -> " (" + why + ")")
                                .orElse("")
                        + ".";
    }

    private void effort() {
        say(
                "",
                "Tried " + Words.count(result.trials() - result.refused(), "cell") + " with "
                        + Words.count(result.runs(), "run") + "."
                        + result.refusal()
                                .map(why -> " " + Words.number(result.refused())
                                        + " more could not be run, the first because " + why + ".")
                                .orElse(""));
        lines.add("Tables and figures of the slack: " + Terminal.quoted(folder));
    }

    private static String comparison(Finding finding) {
        boolean alike = brief(finding.observed()).equals(brief(finding.bound()));
        Function<Quantity, String> shown = value -> alike ? value.text() : brief(value);
        return (finding.observed().text().isEmpty() ? finding.note() : "observed " + shown.apply(finding.observed()))
                + (finding.bound().text().isEmpty() ? "" : ", bound " + shown.apply(finding.bound()));
    }

    private static String brief(Quantity value) {
        return value.text().isEmpty() ? "-" : Numbers.rounded(value.text(), DIGITS);
    }

    private void say(String bullet, String text) {
        lines.addAll(Terminal.wrapped(bullet, Markup.plain(text)));
    }

    /** Draws figures/slack-NAME for each claim, and returns a warning for each that could not be drawn. */
    public static List<String> draw(Search.Result result, Path folder) throws IOException {
        List<String> warnings = new ArrayList<>();
        for (Attack attack : result.attacks()) {
            List<SlackFigure.Trial> trials = new ArrayList<>();
            attack.attempts().forEach(attempt -> trials.add(trial(attempt, SlackFigure.Role.TRIED)));
            trials.addAll(attack
                    .counterexample()
                    .map(found -> trial(found, SlackFigure.Role.COUNTEREXAMPLE))
                    .or(() -> attack.tightest().map(least -> trial(least, SlackFigure.Role.TIGHTEST)))
                    .stream()
                    .toList());
            warnings.addAll(SlackFigure.write(
                    attack.claim().name(),
                    trials,
                    folder.resolve("figures").resolve("slack-" + attack.claim().name())));
        }
        return warnings.stream().distinct().toList();
    }

    private static SlackFigure.Trial trial(Attempt attempt, SlackFigure.Role role) {
        String slack = SearchFiles.slack(attempt);
        return new SlackFigure.Trial(attempt.values(), slack.isEmpty() ? Double.NaN : Double.parseDouble(slack), role);
    }
}
