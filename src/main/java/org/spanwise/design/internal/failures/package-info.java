/** What fails, what a finished design does about it, and the availability that follows. Any study may use it. docs/failures.md has the method. */
package org.spanwise.design.internal.failures;
