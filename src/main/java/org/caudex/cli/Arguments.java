package org.caudex.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.caudex.io.output.FileClashes;
import org.caudex.sequence.Strands;
import org.jspecify.annotations.Nullable;

/** Collects a command's files and every problem with its arguments, so that one message can list them all. */
public final class Arguments {
    private static final Set<String> KNOWN_FORMATS = Set.of(
            "1aln axt bam bb bcf bed bedpe bigbed chain cram delta gff gff3 gtf html json maf paf psl sam vcf xlsx"
                    .split(" ", -1));

    private final List<String> inputs = new ArrayList<>();
    private final List<String> outputs = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    public void reads(List<String> names) {
        inputs.addAll(names);
    }

    /** Declares an input file. Null stands for an option that was not given. */
    public void reads(@Nullable String name) {
        if (name != null) {
            inputs.add(name);
        }
    }

    public void writes(@Nullable String name) {
        if (name != null) {
            outputs.add(name);
        }
    }

    /** Declares an output that an option writes in one of these formats. */
    public void writes(String option, @Nullable String name, String... formats) {
        if (name != null) {
            outputs.add(name);
            requireFormat(option, name, List.of(formats));
        }
    }

    /** Refuses a name whose extension promises another known format, since its readers would trust that. */
    public void requireFormat(String option, String name, List<String> formats) {
        String extension = FileNames.extensionOf(name);
        require(
                formats.contains(extension) || !KNOWN_FORMATS.contains(extension),
                option + " writes " + String.join(", ", formats) + ", and not the " + extension + " that " + name
                        + " is named for"
                        + (option.equals("-o") && extension.equals("vcf") ? "; variants go to --vcf" : ""));
    }

    public void require(boolean holds, String problem) {
        if (!holds) {
            problems.add(problem);
        }
    }

    public void requireAtLeast(String option, long value, long least) {
        require(value >= least, option + " must be at least " + least + ", not " + value);
    }

    public void requireFraction(String option, double value) {
        require(value >= 0 && value <= 1, option + " must be a fraction from 0 to 1, not " + value);
    }

    /** Refuses {@code --strand reverse}, for jobs in which the reverse strand alone would give nothing new. */
    public void requireForwardStrand(Strands strands) {
        require(strands != Strands.REVERSE, "--strand must be both or forward");
    }

    /** Returns the input files, or throws a {@link UsageException} if there is any problem. */
    public List<String> check() {
        require(!inputs.contains("") && !outputs.contains(""), "a file name is empty");
        problems.addAll(FileClashes.find(inputs, outputs));
        if (!problems.isEmpty()) {
            throw new UsageException(String.join("; ", problems));
        }
        return inputs;
    }
}
