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

// Each sample is [meta, reads, assembly]. meta.name is the name as given, and meta.id a form that is safe in file names.
def readSamples(sheet) {
    def lines = decode(sheet.bytes).readLines().findAll { line -> line =~ /[^\s,;"]/ && !line.startsWith('sep=') }
    def separator = ['\t', ';'].find { candidate -> lines && lines[0].contains(candidate) } ?: ','
    def header = lines ? splitRow(lines[0], separator).collect { title -> title.toLowerCase() } : []
    if (!header.contains('sample')) {
        error("${sheet}: the first row must name the columns sample, fastq_1, fastq_2 and assembly")
    }
    def samples = lines.drop(1).collect { line ->
        def row = [header, splitRow(line, separator)].transpose().collectEntries()
        if (!row.sample || !(row.fastq_1 || row.assembly) || (row.fastq_2 && !row.fastq_1)) {
            error("${sheet}: a row needs a sample name, and fastq_1 or assembly: ${line}")
        }
        def find = { name -> file(name.contains('://') ? name : sheet.parent.resolve(name), checkIfExists: true, glob: false) }
        def meta = [id: row.sample.replaceAll(/[^A-Za-z0-9._-]|^[.-]/, '_'), name: row.sample, single_end: !row.fastq_2]
        [meta, [row.fastq_1, row.fastq_2].findAll().collect(find), row.assembly ? find.call(row.assembly) : null]
    }
    samples.groupBy { sample -> sample[0].id }.each { id, group ->
        if (group.size() > 1) {
            error("${sheet}: several samples would get the file name ${id}; rename one")
        }
    }
    return samples
}
