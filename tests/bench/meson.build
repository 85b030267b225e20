if not (have_cpp and meson.get_compiler('cpp').has_header('lemon/network_simplex.h'))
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
  dependencies: harness,
  build_by_default: false,
)
benchmark('solvers', bench, args: ringplan, timeout: 0, verbose: true)
