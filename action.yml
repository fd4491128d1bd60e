name: Emend
description: Finds spelling, grammar, syntax and naming mistakes, and shows them as annotations.
branding:
  icon: check
  color: green

inputs:
  paths:
    description: Files, folders or globs to check, one on each line.
    default: .
  args:
    description: More flags for "emend check", with spaces between them.
    default: ''
  sarif-file:
    description: Writes a SARIF report to this file, in place of the annotations.
    default: ''
  working-directory:
    description: The folder to run in.
    default: .

runs:
  using: composite
  steps:
    # With the job's own Node: setting up another here would change it for the steps that follow.
    - name: Build Emend
      shell: bash
      working-directory: ${{ github.action_path }}
      run: |
        if [ ! -f dist/cli.js ]; then
          npm ci --include=dev --ignore-scripts --no-audit --no-fund
          npm run --silent build
        fi

    # Inputs arrive as variables, so that the shell never runs what they hold.
    - name: Check
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        EMEND_PATHS: ${{ inputs.paths }}
        EMEND_ARGS: ${{ inputs.args }}
        EMEND_SARIF_FILE: ${{ inputs.sarif-file }}
      run: |
        set -o noglob
        paths=()
        while IFS= read -r path; do
          if [ -n "$path" ]; then paths+=("$path"); fi
        done <<< "$EMEND_PATHS"
        format=github
        if [ -n "$EMEND_SARIF_FILE" ]; then
          format=sarif
          mkdir -p -- "$(dirname -- "$EMEND_SARIF_FILE")"
          exec > "$EMEND_SARIF_FILE"
        fi
        node "$GITHUB_ACTION_PATH/dist/cli.js" check --format "$format" $EMEND_ARGS -- "${paths[@]}"
