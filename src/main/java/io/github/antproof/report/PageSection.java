package io.github.antproof.report;

import java.util.List;
import java.util.Locale;

/** The sections of report.html, each an entry in its table of contents. */
enum PageSection {
    BACKGROUND("Ants, pheromone and the proof"),
    STUDIES("What was run"),
    FINDINGS("Verdicts"),
    EXPECTATIONS("Unmet expectations"),
    VIOLATIONS("Violations"),
    FORMULAS("The claims in formulas"),
    FIGURES("Figures"),
    BOUNDS("Figures on the claims"),
    STILLS("The trails of one run"),
    OUTSIDE("Outside the hypotheses"),
    TABLES("Tables"),
    PARAMETERS("Parameters"),
    REPRODUCE("Reproduce");

    static final List<PageSection> CLAIMS_FIRST = List.of(values());
    static final List<PageSection> WAITS_FIRST = List.of(
            FIGURES,
            STUDIES,
            BACKGROUND,
            STILLS,
            FINDINGS,
            EXPECTATIONS,
            VIOLATIONS,
            FORMULAS,
            BOUNDS,
            OUTSIDE,
            TABLES,
            PARAMETERS,
            REPRODUCE);

    final String title;

    PageSection(String title) {
        this.title = title;
    }

    String anchor() {
        return name().toLowerCase(Locale.ROOT);
    }
}
