"""A `section` or a `column` with no bars, by section 7."""
