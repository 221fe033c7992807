"""A `slab`, `beam` or `section` that has tendons."""
