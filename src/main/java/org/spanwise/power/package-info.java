/** The launch power strategies, behind {@code PowerStrategy}. Each chooses the launch profile of one span. */
package org.spanwise.power;
