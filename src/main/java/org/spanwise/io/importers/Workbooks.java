package org.spanwise.io.importers;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.ss.util.SheetUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.spanwise.io.text.Row;
import org.spanwise.model.InputException;
import org.spanwise.model.Limits;
import org.spanwise.model.Numbers;

/** The visible sheets of an xlsx or xls file as text. A formula gives the value that Excel last computed. */
final class Workbooks {
    private static final int MOST_CELLS = 10_000_000;

    // POI logs harmless oddities of ordinary files. A logger keeps its level only while something holds it.
    private static final Logger POI_LOG = Logger.getLogger("org.apache.poi");

    private final FormulaEvaluator formulas;
    private long cellCount;

    private Workbooks(FormulaEvaluator formulas) {
        this.formulas = formulas;
    }

    static List<Sheet> read(byte[] bytes, Remarks remarks) {
        POI_LOG.setLevel(Level.OFF);
        // The limit on the unpacked size stands in for POI's ratio, which refuses ordinary sheets with many blank
        // cells.
        ZipSecureFile.setMinInflateRatio(0);
        try {
            if (bytes[0] == 'P') {
                checkUnpackedSize(bytes);
            }
            try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(bytes))) {
                Workbooks reader = new Workbooks(workbook.getCreationHelper().createFormulaEvaluator());
                List<Sheet> sheets = new ArrayList<>();
                for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
                    if (workbook.getSheetVisibility(i) == SheetVisibility.VISIBLE) {
                        sheets.add(reader.sheet(workbook.getSheetAt(i)));
                    } else {
                        remarks.warn("Hidden sheets were not read", workbook.getSheetName(i));
                    }
                }
                return sheets;
            }
        } catch (InputException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw new InputException("The workbook is protected by a password. Save a copy without one.", e);
        } catch (IOException | RuntimeException e) {
            // POI tells of damage with many kinds of unchecked exception.
            throw new InputException(
                    "This is not an Excel workbook that can be read: it is damaged, cut short or of another kind."
                            + " Save it as .xlsx or .csv.",
                    e);
        }
    }

    private static void checkUnpackedSize(byte[] bytes) throws IOException {
        long left = Limits.FILE_BYTES;
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = BoundedInputStream.builder()
                        .setInputStream(zip.getInputStream(entry))
                        .setMaxCount(left + 1)
                        .get()) {
                    left -= in.transferTo(OutputStream.nullOutputStream());
                }
                if (left < 0) {
                    throw new InputException("The workbook is too large when unpacked. The limit is "
                            + (Limits.FILE_BYTES >> 20) + " MB.");
                }
            }
        }
    }

    private Sheet sheet(org.apache.poi.ss.usermodel.Sheet sheet) {
        fillMergedCells(sheet);
        List<Row> rows = new ArrayList<>();
        for (var row : sheet) {
            List<String> cells = new ArrayList<>();
            for (Cell cell : row) {
                String text = Row.trim(text(cell));
                if (!text.isEmpty()) {
                    cells.addAll(Collections.nCopies(cell.getColumnIndex() - cells.size(), ""));
                    cells.add(text);
                }
            }
            cellCount += cells.size();
            Limits.check(cellCount, MOST_CELLS, "cells");
            if (!cells.isEmpty()) {
                rows.add(new Row(row.getRowNum() + 1, cells));
            }
        }
        return new Sheet(sheet.getSheetName(), '\t', rows);
    }

    /** A name that is merged down its column, as the start of several links often is, holds for each of those rows. */
    private void fillMergedCells(org.apache.poi.ss.usermodel.Sheet sheet) {
        for (CellRangeAddress region : sheet.getMergedRegions()) {
            int column = region.getFirstColumn();
            Cell top = SheetUtil.getCell(sheet, region.getFirstRow(), column);
            if (top == null || top.getCellType() != CellType.STRING || column != region.getLastColumn()) {
                continue;
            }
            int last = Math.min(region.getLastRow(), sheet.getLastRowNum());
            cellCount += last - region.getFirstRow();
            Limits.check(cellCount, MOST_CELLS, "cells");
            for (int r = region.getFirstRow() + 1; r <= last; r++) {
                if (sheet.getRow(r) != null) {
                    CellUtil.getCell(sheet.getRow(r), column).setCellValue(top.getStringCellValue());
                }
            }
        }
    }

    private String text(Cell cell) {
        // Programs other than Excel save formulas with no value, which POI would give as 0.
        if (cell instanceof XSSFCell saved
                && cell.getCellType() == CellType.FORMULA
                && Objects.requireNonNullElse(saved.getRawValue(), "").isEmpty()
                && cell.getCachedFormulaResultType() == CellType.NUMERIC) {
            try {
                formulas.evaluateFormulaCell(cell);
            } catch (RuntimeException e) {
                return "=" + cell.getCellFormula();
            }
        }
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            // Excel turns a length like 12.5 into a date in some locales; its serial number must not pass as a length.
            case NUMERIC ->
                DateUtil.isCellDateFormatted(cell)
                        ? cell.getLocalDateTimeCellValue().toLocalDate().toString()
                        : Numbers.plain(cell.getNumericCellValue());
            case ERROR -> "#ERROR";
            default -> "";
        };
    }
}
