"""What each release gave, and how that is recorded."""
