package io.github.antproof.theory.formula;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.FunctionDictionaryIfc;
import com.ezylang.evalex.config.MapBasedOperatorDictionary;
import com.ezylang.evalex.config.OperatorDictionaryIfc;
import com.ezylang.evalex.functions.FunctionIfc;
import com.ezylang.evalex.functions.basic.MaxFunction;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.Token;
import io.github.antproof.problem.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** EvalEx's parser, told of nothing but our operators and functions. It builds the tree, and never evaluates it. */
final class Syntax {
    static final int LONGEST = 1000;
    static final int DEEPEST = 30;

    /** Each function with its number of arguments; 0 for two or more. */
    static final Map<String, Integer> FUNCTIONS =
            Map.of("ln", 1, "exp", 1, "sqrt", 1, "ceil", 1, "floor", 1, "min", 0, "max", 0);

    private static final Pattern FOREIGN = Pattern.compile("[^A-Za-z0-9_.,+*/^()<>=\\s-]");
    private static final Pattern DECIMAL = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,8})?");

    private Syntax() {}

    private static ExpressionConfiguration grammar() {
        OperatorDictionaryIfc operators = new MapBasedOperatorDictionary();
        OperatorDictionaryIfc standard =
                ExpressionConfiguration.defaultConfiguration().getOperatorDictionary();
        for (String sign : List.of("+", "-", "*", "/", "^", "<=", ">=", "<", ">", "=", "==")) {
            operators.addOperator(sign, standard.getInfixOperator(sign));
        }
        for (String sign : List.of("+", "-")) {
            operators.addOperator(sign, standard.getPrefixOperator(sign));
        }
        return ExpressionConfiguration.builder()
                .operatorDictionary(operators)
                .functionDictionary(new AnyFunction())
                .implicitMultiplicationAllowed(false)
                .arraysAllowed(false)
                .structuresAllowed(false)
                .build();
    }

    /** Lets every call parse, so that a wrong name or number of arguments gets our own message. */
    private static final class AnyFunction implements FunctionDictionaryIfc {
        private final FunctionIfc anyArguments = new MaxFunction();

        @Override
        public void addFunction(String name, FunctionIfc function) {
            throw new UnsupportedOperationException("every name is known already");
        }

        @Override
        public FunctionIfc getFunction(String name) {
            return anyArguments;
        }
    }

    static Term parse(String text) {
        if (text.length() > LONGEST) {
            throw new BadInputException(
                    "a formula may have at most " + LONGEST + " characters, and this has " + text.length());
        }
        Matcher foreign = FOREIGN.matcher(text);
        if (foreign.find()) {
            throw error(foreign.start() + 1, "`" + foreign.group() + "` is no part of a formula");
        }
        int[] depth = new int[text.length() + 1];
        for (int at = 1; at <= text.length(); at++) {
            depth[at] = depth[at - 1] + (text.charAt(at - 1) == '(' ? 1 : text.charAt(at - 1) == ')' ? -1 : 0);
            if (depth[at] > DEEPEST) {
                throw error(at, "brackets may be nested at most " + DEEPEST + " deep");
            }
        }
        int unclosed = text.length();
        while (depth[text.length()] > 0 && depth[unclosed] >= depth[text.length()]) {
            unclosed--;
        }
        if (depth[text.length()] > 0) {
            throw error(unclosed + 1, "this bracket is not closed");
        }
        try {
            return term(new Expression(text, grammar()).getAbstractSyntaxTree(), depth);
        } catch (ParseException e) {
            throw error(
                    Math.max(1, e.getStartPosition()),
                    Objects.requireNonNullElse(e.getMessage(), "not a formula").toLowerCase(Locale.ROOT));
        }
    }

    private static Term term(ASTNode node, int[] depth) {
        Token token = node.getToken();
        int position = token.getStartPosition();
        Term.Kind kind = switch (token.getType()) {
            case NUMBER_LITERAL -> Term.Kind.NUMBER;
            case VARIABLE_OR_CONSTANT -> Term.Kind.NAME;
            case FUNCTION -> Term.Kind.FUNCTION;
            case INFIX_OPERATOR, PREFIX_OPERATOR -> Term.Kind.OPERATOR;
            default -> throw error(position, "`" + token.getValue() + "` is out of place");
        };
        if (kind == Term.Kind.NUMBER && !DECIMAL.matcher(token.getValue()).matches()) {
            throw error(position, "`" + token.getValue() + "` is no decimal number of a usable size");
        }
        List<Term> parts =
                node.getParameters().stream().map(part -> term(part, depth)).toList();
        return signOutsidePower(new Term(kind, token.getValue().toLowerCase(Locale.ROOT), parts, position), depth);
    }

    /** The library reads -2^2 as (-2)^2, and its other setting refuses 2^-1. Mathematics takes the power first. */
    private static Term signOutsidePower(Term power, int[] depth) {
        Term base = power.text().equals("^") ? power.parts().get(0) : power;
        boolean bareSign = !base.equals(power)
                && base.kind() == Term.Kind.OPERATOR
                && base.parts().size() == 1
                && depth[base.position()] == depth[power.position()];
        if (!bareSign) {
            return power;
        }
        Term unsigned = new Term(
                power.kind(), "^", List.of(base.parts().get(0), power.parts().get(1)), power.position());
        return new Term(base.kind(), base.text(), List.of(signOutsidePower(unsigned, depth)), base.position());
    }

    static BadInputException error(int position, String cause) {
        return new BadInputException("at character " + position + ", " + cause);
    }
}
