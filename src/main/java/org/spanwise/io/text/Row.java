package org.spanwise.io.text;

import java.util.List;

/**
 * One row of a table, its cells trimmed.
 *
 * @param number the line or sheet row, from 1
 */
public record Row(int number, List<String> cells) {
    /** Empty past the row's end, and for the column -1. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public int filled() {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }

    /** Without the spaces, no-break spaces and invisible marks that copying leaves around a value. */
    public static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && invisible(cell.charAt(start))) {
            start++;
        }
        while (end > start && invisible(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean invisible(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
