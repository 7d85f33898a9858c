"""Round spring wire: its grades, their tables, and the inputs that choose one."""
