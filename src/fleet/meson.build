fleet_library = static_library(
  'fleet',
  [
    'fitted_table.c',
    'grouping.c',
    'log_table.c',
    'product_fit.c',
    'roster.c',
    'roster_days.c',
    'shift_log.c',
    'week_share.c',
    'write_roster.c',
  ],
  dependencies: io,
)
fleet = declare_dependency(link_with: fleet_library, dependencies: io)
