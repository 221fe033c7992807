"""Pretensioned members, section 9 of SP 63."""
