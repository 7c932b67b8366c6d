package io.github.antproof.report.answer;

/** The chances of success that ranking.csv has, from the lowest. */
enum Share {
    HALF(0.5, "50%"),
    MOST(0.9, "90%"),
    NEARLY_ALL(0.99, "99%");

    final double value;
    final String percent;

    Share(double value, String percent) {
        this.value = value;
        this.percent = percent;
    }
}
