python = find_program('python3')

foreach name : [
  'check',
  'errors',
  'export',
  'faults',
  'fit',
  'habits',
  'names',
  'roster',
  'solve',
  'stored',
  'tables',
  'verify',
]
  test(
    name,
    python,
    args: ['-B', '-m', 'unittest', 'test_' + name],
    env: {
      'RINGPLAN': ringplan.full_path(),
      'VERIFY': verify.full_path(),
      'FAILING_PROGRAMS': failing_folder,
      'PYTHONUTF8': '1',
    },
    depends: [ringplan, verify, failing_programs],
    workdir: meson.current_source_dir(),
    suite: 'cli',
    timeout: 600,
  )
endforeach
