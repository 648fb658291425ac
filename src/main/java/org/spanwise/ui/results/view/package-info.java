/** What the result tabs are built from: cards for charts and tables, and the feeds that keep them up to date. */
package org.spanwise.ui.results.view;
