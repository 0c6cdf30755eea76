package org.caudex.cli.align;

import java.util.List;

/** What the outputs of {@code align} call its genomes. A diploid has two query files and one sample. */
record GenomeNames(String referenceFile, List<String> queryFiles, String sample) {}
