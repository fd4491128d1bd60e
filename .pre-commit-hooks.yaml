# A project's own `args` take the place of the `--`, which would turn them into file names if it stood in `entry`.
- id: emend
  name: Emend
  description: Finds spelling, grammar, syntax and naming mistakes.
  entry: emend check --format compact
  args: [--]
  language: node
  types: [text]
  # One process loads the models once, and starts threads of its own.
  require_serial: true

- id: emend-fix
  name: Emend (fix)
  description: Applies the safe fixes.
  entry: emend fix
  args: [--]
  language: node
  types: [text]
  require_serial: true

- id: emend-commit-message
  name: Emend (commit message)
  description: Checks the commit message as prose.
  entry: emend check --format compact --language git-commit --no-ignore
  args: [--]
  language: node
  stages: [commit-msg]
