package org.spanwise.io.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.spanwise.model.Limits;

/** Tables as sheets of a workbook. Numbers keep every digit, and are only formatted to their column's decimals. */
final class XlsxTables {
    private static final int NAME_LENGTH = 31;
    private static final int WIDEST = 60;

    private final Workbook workbook;
    private final Map<String, CellStyle> styles = new HashMap<>();
    private final CellStyle heading;

    private XlsxTables(Workbook workbook) {
        this.workbook = workbook;
        Font bold = workbook.createFont();
        bold.setBold(true);
        heading = workbook.createCellStyle();
        heading.setFont(bold);
        heading.setBorderBottom(BorderStyle.THIN);
    }

    static void write(List<Table> tables, OutputStream out) throws IOException {
        try (Workbook workbook = new SXSSFWorkbook()) {
            XlsxTables writer = new XlsxTables(workbook);
            tables.forEach(writer::add);
            workbook.write(out);
        }
    }

    private void add(Table table) {
        Limits.check(table.rows().size(), SpreadsheetVersion.EXCEL2007.getLastRowIndex(), "rows for an Excel sheet");
        Limits.check(
                table.columns().size(), SpreadsheetVersion.EXCEL2007.getMaxColumns(), "columns for an Excel sheet");
        Sheet sheet = workbook.createSheet(sheetName(table.title()));
        List<Table.Column> columns = table.columns();
        List<CellStyle> numeric = columns.stream()
                .map(column -> style(column.decimals() == 0 ? "0" : "0." + "0".repeat(column.decimals())))
                .toList();
        Row top = sheet.createRow(0);
        for (int c = 0; c < columns.size(); c++) {
            text(top.createCell(c), columns.get(c).heading(), heading);
            sheet.setColumnWidth(c, 256 * width(table, c));
        }
        for (int r = 0; r < table.rows().size(); r++) {
            Row row = sheet.createRow(r + 1);
            for (int c = 0; c < columns.size(); c++) {
                Table.Cell value = table.rows().get(r).get(c);
                if (value instanceof Table.Amount amount) {
                    Cell cell = row.createCell(c);
                    cell.setCellValue(amount.value());
                    cell.setCellStyle(numeric.get(c));
                } else if (value instanceof Table.Text text && !text.value().isEmpty()) {
                    text(row.createCell(c), text.value(), style("@"));
                }
            }
        }
        sheet.createFreezePane(0, 1);
        if (!columns.isEmpty()) {
            sheet.setAutoFilter(new CellRangeAddress(0, table.rows().size(), 0, columns.size() - 1));
        }
    }

    private static int width(Table table, int c) {
        Table.Column column = table.columns().get(c);
        int widest = table.rows().stream()
                .limit(200)
                .mapToInt(row -> column.show(row.get(c)).length())
                .max()
                .orElse(0);
        return Math.min(WIDEST, Math.max(widest + 2, column.heading().length() + 4));
    }

    private static void text(Cell cell, String text, CellStyle style) {
        // The format reads _x0041_ as "A" unless its underscore is itself escaped.
        String escaped = text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
        cell.setCellValue(
                escaped.substring(0, Math.min(escaped.length(), SpreadsheetVersion.EXCEL2007.getMaxTextLength())));
        cell.setCellStyle(style);
    }

    private CellStyle style(String format) {
        return styles.computeIfAbsent(format, key -> {
            CellStyle style = workbook.createCellStyle();
            style.setDataFormat(workbook.createDataFormat().getFormat(format));
            return style;
        });
    }

    private String sheetName(String title) {
        // A remark in parentheses goes whole, rather than in part.
        String fitted = title.length() > NAME_LENGTH ? title.replaceFirst(" \\([^(]*\\)$", "") : title;
        String safe = WorkbookUtil.createSafeSheetName(fitted.replaceAll("\\p{Cntrl}", " "))
                .replaceAll("'$", " ");
        String name = safe;
        for (int n = 2; workbook.getSheet(name) != null; n++) {
            String suffix = " (" + n + ")";
            name = safe.substring(0, Math.min(safe.length(), NAME_LENGTH - suffix.length())) + suffix;
        }
        return name;
    }
}
