/** The editors of the catalog and of the network as built. Each works on a draft of the scenario, which OK makes one undo step. */
package org.spanwise.ui.equipment;
