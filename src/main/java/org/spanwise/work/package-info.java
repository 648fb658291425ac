/** How slow work is spread over the cores, reports progress and is cancelled. It knows nothing of optics. */
package org.spanwise.work;
