/**
 * Places the services year by year, improves the result, and says why a service is left out.
 *
 * <p>The services are placed one by one, several times over: at the true costs, with each band's amplifiers cheapened in turn,
 * and with a price on spectrum if that runs out. The best is kept, and a neighborhood search improves it. With growth, a year's
 * carriers are chosen with the later years' transceivers counted at 90%. The effort is counted in steps and not in time, so a
 * faster machine gives the same design.
 */
package org.spanwise.design.internal.search;
