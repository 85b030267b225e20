lemon = dependency('lemon', required: false).partial_dependency(compile_args: true)
if not (lemon.found() and add_languages('cpp', required: false, native: false))
  benchmark(
    'solvers',
    find_program('sh'),
    args: ['-c', 'echo "The benchmark needs g++ and liblemon-dev: run scripts/bench"; exit 1'],
  )
  subdir_done()
endif

bench = executable(
  'bench',
  ['bench.c', 'lemon.cpp', 'peers.c', 'race.c', 'workload.c'],
  cpp_args: '-DNDEBUG',
  dependencies: [harness, lemon],
  build_by_default: false,
)
benchmark('solvers', bench, args: ringplan, timeout: 0, verbose: true)
