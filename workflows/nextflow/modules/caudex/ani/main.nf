process CAUDEX_ANI {
    tag "${meta.id}"
    label 'process_medium'

    input:
    tuple val(meta), path(genomes, stageAs: 'input?/*', arity: '2..*')

    output:
    tuple val(meta), path("${prefix}.pairs.tsv"), emit: pairs
    tuple val(meta), path("${prefix}.matrix.tsv"), emit: matrix
    tuple val(meta), path("${prefix}.html"), emit: html, optional: true
    tuple val("${task.process}"), val('caudex'), eval("caudex --version | sed 's/caudex //'"), emit: versions_caudex, topic: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    def heap = task.memory ? "-Xmx${(task.memory.mega * 0.8).intValue()}m" : ''
    prefix = task.ext.prefix ?: "${meta.id}"
    // Caudex names a genome after its file, so each is read through a link of the wanted name.
    def names = meta.names ? meta.names.collect { name -> name + '.fa' } : genomes.collect { path -> path.fileName.name }
    def links = names.collect { name -> "'genomes/" + name.replace("'", "'\\''") + "'" }
    // Caudex refuses to draw a page of more genomes.
    def hasPage = names.size() <= 2000
    """
    files=(${genomes})
    links=(${links.join(' ')})
    mkdir genomes
    for i in "\${!files[@]}"; do ln -s "../\${files[i]}" "\${links[i]}"; done
    printf '%s\\n' "\${links[@]}" >genomes.txt

    caudex ${heap} ani -t ${task.cpus} ${args} --list genomes.txt \\
        -o "${prefix}.pairs.tsv" --matrix "${prefix}.matrix.tsv" ${hasPage ? "--html '${prefix}.html'" : ''}
    """

    stub:
    prefix = task.ext.prefix ?: "${meta.id}"
    """
    touch "${prefix}".{pairs.tsv,matrix.tsv,html}
    """
}
