"""The release that pages and citations name."""

VERSION = "1.1.0"

# The date of issue that citations give. It changes with the version, never with a build.
ISSUED = "2026-12-24"
