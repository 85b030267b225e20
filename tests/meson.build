have_cpp = add_languages('cpp', required: false, native: false)

subdir('fuzz')
subdir('bench')
