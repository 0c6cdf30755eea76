package org.caudex.cli.align;

import java.util.function.Consumer;
import org.caudex.cli.Arguments;
import org.caudex.cli.Invocation;
import org.caudex.io.vcf.VcfFile;
import org.caudex.sequence.Records;
import org.jspecify.annotations.Nullable;

/** The open file of an option that writes VCF, with the index that its name may ask for. */
final class VcfOutput {
    private final VcfFile file;

    VcfOutput(Invocation invocation, String name) {
        file = new VcfFile(invocation.outputs(), name);
    }

    /** Null stands for an option that was not given. */
    static void declare(Arguments arguments, String option, @Nullable String name) {
        if (name != null) {
            arguments.writes(option, name, "vcf");
            VcfFile.indexNames(name).forEach(arguments::writes);
        }
    }

    /** Has the header and the rows written, and then finishes the file and its index. */
    void write(Records reference, Consumer<VcfFile> content) {
        content.accept(file);
        file.finish(reference);
    }
}
