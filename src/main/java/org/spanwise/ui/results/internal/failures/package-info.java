/** The views Failures and Protection of the Design page. */
package org.spanwise.ui.results.internal.failures;
