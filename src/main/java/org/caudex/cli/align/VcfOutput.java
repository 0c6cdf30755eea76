package org.caudex.cli.align;

import java.util.function.Consumer;
import org.caudex.cli.Arguments;
import org.caudex.cli.Invocation;
import org.caudex.io.vcf.VcfFile;
import org.caudex.sequence.Records;
import org.jspecify.annotations.Nullable;

/** The open file of a {@code --vcf} option, with the index that its name may ask for. */
final class VcfOutput {
    private final Invocation invocation;
    private final String name;
    private final VcfFile file;

    VcfOutput(Invocation invocation, String name) {
        this.invocation = invocation;
        this.name = name;
        file = new VcfFile(invocation.outputs(), name);
    }

    /** Null stands for an option that was not given. */
    static void declare(Arguments arguments, @Nullable String name) {
        arguments.writes(name);
        arguments.writes(name == null ? null : VcfFile.indexName(name));
    }

    /** Has the header and the rows written, and then finishes the file and its index. */
    void write(Records reference, Consumer<VcfFile> content) {
        content.accept(file);
        file.finish();
        if (file.lacksIndex(reference)) {
            invocation.warn(name + " gets no .tbi, since a record is too long for one; use bcftools index --csi");
        }
    }
}
