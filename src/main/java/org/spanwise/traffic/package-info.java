/**
 * Loading a network with requests: choosing paths and channels ({@code Spectrum}), doing so in many seeded runs
 * ({@code Simulation}), and placing a planner's own demands ({@code Placement}).
 */
package org.spanwise.traffic;
