glpk = cc.find_library('glpk', has_headers: 'glpk.h')
lp = declare_dependency(
  link_with: static_library('lp', 'agreement.c', 'model.c', dependencies: [posix, glpk]),
  dependencies: [posix, glpk],
)
