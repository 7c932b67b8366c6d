package io.github.antproof.cli;

import com.google.gson.stream.JsonWriter;
import io.github.antproof.problem.numbers.Numbers;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Named values, printed as aligned lines or as one JSON object. */
final class Facts {
    private record Fact(String name, @Nullable String value, boolean number, String remark) {}

    private static final int VALUE_WIDTH = 20;

    private final List<Fact> facts = new ArrayList<>();

    Facts text(String name, @Nullable String value) {
        facts.add(new Fact(name, value, false, ""));
        return this;
    }

    /** A number as text, so that it keeps digits and a range that a double lacks; null if unknown. */
    Facts number(String name, @Nullable String value, String remark) {
        facts.add(new Fact(name, value, true, remark));
        return this;
    }

    Facts number(String name, double value, String remark) {
        return number(name, Double.isFinite(value) ? Numbers.text(value) : null, remark);
    }

    void print(boolean json, PrintWriter out) throws IOException {
        if (json) {
            printJson(out);
            return;
        }
        int width = facts.stream().mapToInt(fact -> fact.name.length()).max().orElse(1);
        for (Fact fact : facts) {
            String value = fact.value == null ? "unknown" : fact.number ? Numbers.rounded(fact.value, 12) : fact.value;
            String name = StringUtils.rightPad(fact.name, width + 2);
            List<String> lines = fact.remark.isEmpty() || value.length() > VALUE_WIDTH
                    ? Lines.beside(name, (value + "  " + fact.remark).strip())
                    : Lines.beside(name + StringUtils.rightPad(value, VALUE_WIDTH + 1), fact.remark);
            lines.forEach(out::println);
        }
    }

    private void printJson(PrintWriter out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        json.beginObject();
        for (Fact fact : facts) {
            if (fact.number) {
                json.name(fact.name).jsonValue(fact.value);
            } else {
                json.name(fact.name).value(fact.value);
            }
        }
        json.endObject();
        out.println();
    }
}
