package org.spanwise.study;

import org.jspecify.annotations.Nullable;

/**
 * A reason to doubt a result.
 *
 * @param linkId the link that it concerns; null when it concerns no one link
 */
public record Warning(String message, @Nullable Integer linkId) {}
