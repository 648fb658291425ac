/** Opening and saving projects, and what the window keeps in the user's data folder: preferences and unsaved work. */
package org.spanwise.ui.files;
