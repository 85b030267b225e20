install_man('man/ringplan.1', 'man/verify.1', 'man/ringplan.3')

foreach program : ['ringplan', 'verify']
  install_data(
    'completion.bash',
    rename: program,
    install_dir: get_option('datadir') / 'bash-completion' / 'completions',
  )
endforeach
