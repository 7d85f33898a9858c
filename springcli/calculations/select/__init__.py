"""`select`: search the standard discs for stacks that do a job."""
