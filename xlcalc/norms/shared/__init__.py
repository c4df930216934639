"""What two or more norms calculate alike."""
