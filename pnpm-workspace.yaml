packages:
  - packages/*
  - apps/*
  - tools

# Each of these works without its install script.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
