// Reads a sample sheet as a spreadsheet saves it: UTF-8, UTF-16 or Windows-1252; commas, semicolons or tabs; quotes.

def decode(bytes) {
    if (bytes.length > 1 && (bytes[0] == -1 || bytes[0] == -2)) {
        return new String(bytes, 'UTF-16')
    }
    def text = new String(bytes, 'UTF-8')
    return text.contains('\uFFFD') ? new String(bytes, 'windows-1252') : text.replace('\uFEFF', '')
}

def splitRow(line, separator) {
    def fields = (line + separator) =~ ('("(?:[^"]|"")*"|[^' + separator + ']*)' + separator)
    return fields.collect { match ->
        def field = match[1].trim()
        field ==~ /".*"/ ? field.substring(1, field.length() - 1).replace('""', '"').trim() : field
    }
}

def readRows(sheet) {
    def lines = decode(sheet.bytes).readLines().findAll { line -> line =~ /[^\s,;"]/ && !line.startsWith('sep=') }
    def separator = ['\t', ';'].find { candidate -> lines && lines[0].contains(candidate) } ?: ','
    def header = lines ? splitRow(lines[0], separator).collect { title -> title.toLowerCase() } : []
    if (!header.contains('sample')) {
        error("${sheet}: the first row must name the columns: sample, and any of fastq_1, fastq_2, bam, assembly and assembly_2")
    }
    return lines.drop(1).collect { line ->
        def fields = [header, splitRow(line, separator)].transpose().collectEntries()
        if (!fields.sample || !(fields.fastq_1 || fields.bam || fields.assembly) || (fields.fastq_2 && !fields.fastq_1)) {
            error("${sheet}: a row needs a sample name, and fastq_1, bam or assembly: ${line}")
        }
        if (fields.assembly_2 && !fields.assembly) {
            error("${sheet}: a row with assembly_2 needs the first haplotype in assembly: ${line}")
        }
        def columns = ['fastq_1', 'fastq_2', 'bam', 'assembly', 'assembly_2'].findAll { column -> fields[column] }
        [sample: fields.sample] + columns.collectEntries { column -> [column, findFile(sheet, fields[column])] }
    }
}

def findFile(sheet, name) {
    return file(name.contains('://') ? name : sheet.parent.resolve(name), checkIfExists: true, glob: false).normalize()
}

// A part is what one run of "caudex split" reads: all paired lanes, all unpaired lanes, or one file that may hold both kinds.
def partsOf(rows) {
    def mates = rows.findAll { row -> row.fastq_2 }.collectMany { row -> [row.fastq_1, row.fastq_2] }
    def lone = rows.findAll { row -> row.fastq_1 && !row.fastq_2 }.collect { row -> row.fastq_1 }
    def lanes = lone.size() > 1 ? lone.findAll { path -> !(path.name ==~ /(?i).*\.(bam|sam|cram)/) } : []
    def mixed = lone.findAll { path -> !lanes.contains(path) } + rows.findResults { row -> row.bam }
    def parts = [[files: mates], [files: lanes, unpaired: true]] + mixed.collect { path -> [files: [path]] }
    return parts.findAll { part -> part.files }
}

// The ends of the names of a sample's clean reads.
def outputsOf(rows) {
    if (rows.any { row -> row.bam } || (rows.any { row -> row.fastq_2 } && rows.any { row -> row.fastq_1 && !row.fastq_2 })) {
        return ['1', '2', 'single']
    }
    return rows.any { row -> row.fastq_2 } ? ['1', '2'] : ['1']
}

// Each sample is [meta, parts, assembly, second haplotype].
// meta.name is the name as given, and meta.id a form that is safe in file names.
def readSamples(sheet) {
    def byId = readRows(sheet).groupBy { row -> row.sample.replaceAll(/[^A-Za-z0-9._-]|^[.-]/, '_') }
    return byId.collect { id, rows ->
        def name = rows[0].sample
        if (rows.any { row -> row.sample != name }) {
            error("${sheet}: several samples would get the file name ${id}; rename one")
        }
        def assemblies = rows.findResults { row -> row.assembly }.toSet().toList()
        def seconds = rows.findResults { row -> row.assembly_2 }.toSet().toList()
        if (assemblies.size() > 1 || seconds.size() > 1) {
            error("${sheet}: the sample ${name} has several assemblies")
        }
        def parts = partsOf(rows)
        def files = parts.collectMany { part -> part.files }
        def repeated = files.find { path -> files.count(path) > 1 }
        if (repeated != null) {
            error("${sheet}: the sample ${name} lists ${repeated} twice")
        }
        def outputs = outputsOf(rows)
        [[id: id, name: name, single_end: outputs == ['1'], outputs: outputs], parts, assemblies[0], seconds[0]]
    }
}
