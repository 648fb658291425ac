package org.spanwise.design.internal.failures;

import org.spanwise.model.Transceiver;

/**
 * The transceivers of one type and band that stand by at a node, as many as its worst cut needs. A regenerator takes two.
 *
 * @param node by id
 */
public record RegeneratorPool(int node, Transceiver transceiver, String band, int transceivers) {}
