"""Help in writing a project: a first file, the methods' reference, and a schema."""
