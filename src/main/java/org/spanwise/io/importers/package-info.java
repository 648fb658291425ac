/**
 * One small importer for each format, chosen by content. Each fills a {@code Draft} with what its file says; {@code
 * Assembly} then applies the rules that all formats share, and whatever was guessed, merged or left out becomes a warning.
 */
package org.spanwise.io.importers;
