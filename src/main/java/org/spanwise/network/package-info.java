/** From spans to lightpaths: each span's setup, each link's noise, the routes between nodes and their GSNR. */
package org.spanwise.network;
