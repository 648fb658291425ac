/** Design › Failures and Design › Protection: availability, cuts as they are played, the schemes side by side, and the best new link. */
package org.spanwise.report.questions.internal.failures;
