harness_needs = [cli, dependency('threads')]
harness_library = static_library(
  'harness',
  [
    'compare.c',
    'conduct.c',
    'corpus.c',
    'edits.c',
    'enumerate.c',
    'exhaustive.c',
    'families.c',
    'paper.c',
    'progress.c',
    'report_json.c',
    'report_merge.c',
    'report_read.c',
    'report_text.c',
    'rows.c',
    'run.c',
    'sample.c',
    'save.c',
    'settings.c',
    'shrink.c',
    'study.c',
    'tally.c',
  ],
  dependencies: harness_needs,
)
harness = declare_dependency(
  include_directories: '.',
  link_with: harness_library,
  dependencies: harness_needs,
)

verify = executable(
  'verify',
  'main.c',
  c_args: '-D_GNU_SOURCE', # for the cores that this process may use
  dependencies: harness,
  install: true,
)
