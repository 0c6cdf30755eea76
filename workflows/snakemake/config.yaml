# Override these with --configfile or --config. Paths are relative to the working directory.
input: ""
contaminants: []
host: []
host_except: []
reference: ""
primers: ""
repeats: false
outdir: results
chunk_reads: 20000000
host_args: ""
split_args: ""
screen_args: ""
align_args: ""
compare_args: ""
threads: 4
mem_mb: 12000
