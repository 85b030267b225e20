cli = declare_dependency(
  link_with: static_library('cli', 'options.c', 'program.c', dependencies: [io, lp]),
  dependencies: [io, lp],
)
ringplan_sources = files(
  'check.c',
  'export.c',
  'fit.c',
  'main.c',
  'question.c',
  'roster.c',
  'solve.c',
)
