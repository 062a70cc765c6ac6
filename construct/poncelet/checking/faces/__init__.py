"""What is known of Poncelet's construction in particular: its readings, and its classic mistakes."""
