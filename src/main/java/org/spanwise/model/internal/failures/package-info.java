/** What a planner says about failures: how often links are cut, and the availability that demands ask for. */
package org.spanwise.model.internal.failures;
