/** Holds {@code LandmarkIndex}, a sampled suffix array that serves the search for unique matches. */
package org.caudex.index.seeds;
