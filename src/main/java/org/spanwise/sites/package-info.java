/** What stands where cables meet: turns ROADM nodes into amplifier sites or splices and back, and merges nodes. */
package org.spanwise.sites;
