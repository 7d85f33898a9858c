- id: springcli
  name: check spring designs
  description: Runs `springcli check` on design files named springs.toml or NAME.springs.toml.
  entry: springcli check
  language: python
  files: '(^|[/.])springs\.toml$'
  require_serial: true
