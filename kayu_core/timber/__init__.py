"""What the timber codes share, written once. Imports no code's package."""
