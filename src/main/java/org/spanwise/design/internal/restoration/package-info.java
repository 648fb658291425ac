/** Plans a detour for each restored carrier and each cut that hits it, and sizes the regenerator pools. Start from {@code RestorationPlanner}. */
package org.spanwise.design.internal.restoration;
