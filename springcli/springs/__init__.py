"""What commands share: each kind of spring from its inputs, its material, and its installation."""
