package org.spanwise.network;

import java.util.List;

/**
 * A pair of nodes and its candidate paths.
 *
 * @param paths shortest first; empty where no route joins the pair
 */
public record Connection(Pair pair, List<Lightpath> paths) {}
