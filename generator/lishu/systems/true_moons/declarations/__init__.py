"""The systems of this engine, one a module. Their tables are in `tables/`."""
