package org.spanwise.io.text;

import org.apache.commons.text.StringEscapeUtils;
import org.spanwise.model.InputException;

/**
 * Parses the Graph Modelling Language: keys, each followed by a number, a quoted string or a list in brackets. JGraphT's
 * reader drops nested lists and gives no lines, so it could not name a bad edge.
 */
public final class Gml {
    private final String text;
    private int at;
    private int line = 1;

    private Gml(String text) {
        this.text = text;
    }

    /** An object whose keys may repeat, with every plain value as text. */
    public static Value parse(String text) {
        Value root = new Value(Value.Kind.OBJECT, "", null, "", 1);
        new Gml(text).fill(root, 0);
        return root;
    }

    private void fill(Value list, int depth) {
        Nesting.check(depth, line);
        for (String key = token(); !key.equals(depth == 0 ? "" : "]"); key = token()) {
            int keyLine = line;
            String value = token();
            if (value.isEmpty()) {
                throw new InputException("Line " + line + ": The file ends too early; it may have been cut short.");
            }
            if ("[]\"".indexOf(key.charAt(0)) >= 0 || value.equals("]")) {
                throw new InputException(
                        "Line " + keyLine + ": Expected a key and its value, not " + key + " " + value + ".");
            }
            boolean nested = value.equals("[");
            Value child = new Value(
                    nested ? Value.Kind.OBJECT : Value.Kind.TEXT, nested ? "" : unquoted(value), list, key, keyLine);
            list.add(child);
            if (nested) {
                fill(child, depth + 1);
            }
        }
    }

    private String unquoted(String token) {
        if (!token.startsWith("\"")) {
            return token;
        }
        try {
            return StringEscapeUtils.unescapeHtml4(token.substring(1, token.length() - 1));
        } catch (IllegalArgumentException e) {
            throw new InputException("Line " + line + ": " + token + " names a character that does not exist.", e);
        }
    }

    /** Empty at the end of the text. */
    private String token() {
        skipBlanks();
        int start = at;
        if (at == text.length()) {
            return "";
        }
        if (text.charAt(at) == '"') {
            int end = text.indexOf('"', at + 1);
            if (end < 0) {
                throw new InputException("Line " + line + ": A quotation mark is never closed.");
            }
            at = end + 1;
            line += (int)
                    text.substring(start, at).chars().filter(c -> c == '\n').count();
        } else if (bracket(at++)) {
            return text.substring(start, at);
        } else {
            while (at < text.length() && text.charAt(at) > ' ' && text.charAt(at) != '"' && !bracket(at)) {
                at++;
            }
        }
        return text.substring(start, at);
    }

    private boolean bracket(int index) {
        return text.charAt(index) == '[' || text.charAt(index) == ']';
    }

    private void skipBlanks() {
        boolean comment = false;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            comment = (comment || c == '#') && c != '\n' && c != '\r';
            line += c == '\n' ? 1 : 0;
            if (!comment && c > ' ') {
                return;
            }
        }
    }
}
